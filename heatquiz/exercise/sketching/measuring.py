"""From a function's values to the words that are right for it. Near things allow two words."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import groupby, pairwise

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.sketching.features import (
    CURVATURES,
    JUMPS,
    KINKS,
    LEVELS_OFF,
    NO_LIMIT,
    Feature,
    Frame,
    Place,
)
from heatquiz.records import record
from heatquiz.scene.errors import SceneError

_STEPS = 40
_NOISE = 1e-7
_NEARLY_FLAT = 0.01
_NEARLY = 0.02
"""Of a rise or of the curve's range: too little for a sketch to show."""
_NEAR_AN_END = 0.2

Words = tuple[str, ...]


@record
class Piece:
    """One curve over one stretch."""

    function: Callable[[float], float]
    start: float
    end: float

    def at(self, share: float) -> float:
        """Never quite at an edge, where a function in pieces belongs to either side."""
        length = self.end - self.start
        margin = max(1e-9 * length, 1e-8 * max(abs(self.start), abs(self.end)))
        return self.function(self.start + margin + share * (length - 2 * margin))

    @cached_property
    def values(self) -> list[float]:
        return [self.at(step / _STEPS) for step in range(_STEPS + 1)]

    def slope(self, first: float, second: float) -> float:
        return (self.at(second) - self.at(first)) / ((second - first) * (self.end - self.start))


def measure(frame: Frame, curves: Sequence[Sequence[Piece]]) -> dict[Place, Words]:
    key: dict[Place, Words] = {}
    for curve, pieces in enumerate(curves):
        values = [value for piece in pieces for value in piece.values]
        scale = max(max(values) - min(values), 1e-4 * max(map(abs, values))) or 1.0
        if curve:
            key[Place(curve, 0, "position")] = _position(curves[0], pieces)
        for stretch, piece in enumerate(pieces):
            if stretch:
                key[Place(curve, stretch, "joint")] = _joint(pieces[stretch - 1], piece, scale)
            try:
                for feature, words in _shape(piece, scale, stretch in frame.asymptotes):
                    key[Place(curve, stretch, feature)] = words
            except _TooWavy as error:
                where = frame.stretch_name(stretch)
                raise SceneError(f"the curve {error} in {where}; split the stretch") from None
    return key


class _TooWavy(Exception):
    pass


def _shape(piece: Piece, scale: float, has_asymptote: bool) -> Iterator[tuple[Feature, Words]]:
    slopes = _slopes(piece.values, scale)
    yield "slope", slopes
    if slopes[0] == "flat":
        return
    curvatures: Words = ()
    if slopes[0] in ("rising", "falling"):
        curvatures = _curvatures(piece.values)
    end = LEVELS_OFF if has_asymptote and _levels_off(piece, scale) else NO_LIMIT
    if end == LEVELS_OFF and curvatures:
        curvatures = tuple(word for word in curvatures if word in ("flattening", "s-shaped"))
        if not curvatures:
            raise SceneError("the curve levels off only beyond its stretch; raise `to`")
    if curvatures:
        yield "curvature", (*curvatures, "", *CURVATURES) if "flat" in slopes else curvatures
    if has_asymptote and (not curvatures or curvatures[0] in ("flattening", "s-shaped")):
        yield "asymptote", (end, "") if end == NO_LIMIT or "flat" in slopes else (end,)


def _slopes(values: Sequence[float], scale: float) -> Words:
    steps = [after - before for before, after in pairwise(values)]
    runs = [up for up, _ in groupby(step > 0 for step in steps if abs(step) > _NOISE * scale)]
    span = max(values) - min(values)
    if not runs:
        return ("flat",)
    if len(runs) > 2:
        raise _TooWavy("turns more than once")
    words: Words = ("rising" if runs[0] else "falling",)
    if len(runs) == 2:
        words = ("peak" if runs[0] else "dip",)
        if abs(values[-1] - values[0]) > (1 - _NEARLY) * span:
            words += ("rising" if values[-1] > values[0] else "falling",)
    return (*words, "flat") if span < _NEARLY_FLAT * scale else words


def _curvatures(values: Sequence[float]) -> Words:
    rise = values[-1] - values[0]
    bow = max(abs((v - values[0]) / rise - step / _STEPS) for step, v in enumerate(values))
    if bow < 1e-5:
        return ("straight",)
    steps = [abs(after - before) for before, after in pairwise(values)]
    steepest = max(steps)
    gained, lost = 1 - steps[0] / steepest, 1 - steps[-1] / steepest
    if bow > _NEARLY and min(steps) < min(steps[0], steps[-1]) - 0.1 * steepest:
        raise _TooWavy("flattens and then steepens")
    words: Words = ("steepening" if gained > lost else "flattening",)
    if min(gained, lost) > 1e-4:
        place = (steps.index(steepest) + 0.5) / _STEPS
        if min(gained, lost) < 0.1:
            words = (*words, "s-shaped")
        elif min(place, 1 - place) < _NEAR_AN_END:
            words = ("s-shaped", "flattening" if place < 0.5 else "steepening")
        else:
            words = ("s-shaped",)
    return (*words, "straight") if bow < _NEARLY else words


def _levels_off(piece: Piece, scale: float) -> bool:
    """Whether each tenfold step further out changes it by clearly less than the last."""
    values = [piece.values[-1]]
    for factor in (10, 100, 1000, 10_000):
        try:
            values.append(piece.function(piece.start + factor * (piece.end - piece.start)))
        except HeatQuizError:
            break
    steps = [abs(after - before) for before, after in pairwise(values)]
    if steps and steps[-1] < 1e-3 * scale:
        return True
    return len(steps) > 1 and steps[-1] < 0.7 * steps[-2]


def _joint(left: Piece, right: Piece, scale: float) -> Words:
    before, after = left.slope(1 - 1e-5, 1), right.slope(0, 1e-5)
    usual = scale / (right.end - left.start)
    change = abs(after - before) / max(abs(before), abs(after), 0.1 * usual)
    words: Words = ("kink", *KINKS)
    if before * after > 0:
        words = (KINKS[abs(after) < abs(before)], "kink")
    if change < 0.005:
        words = ("smooth",)
    elif change < 0.05:
        words += ("smooth",)
    jump = (right.values[0] - left.values[-1]) / scale
    if abs(jump) > _NEARLY:
        return (JUMPS[jump < 0],)
    return (*words, JUMPS[jump < 0]) if abs(jump) > 1e-5 else words


def _position(first: Sequence[Piece], other: Sequence[Piece]) -> Words:
    pairs = zip(first, other, strict=True)
    gaps = [b - a for one, two in pairs for a, b in zip(one.values, two.values, strict=True)]
    above, below = max(gaps), -min(gaps)
    if max(above, below) <= 0:
        raise SceneError("two curves are the same; leave one out")
    side, overlap = "above" if above > below else "below", min(above, below) / max(above, below)
    if overlap < 1e-5:
        return (side,)
    return (side, "crossing") if overlap < _NEARLY else ("crossing",)

"""What can be said of a sketched curve, and which of it a given sketch has to say."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from heatquiz.records import record

Feature = Literal["position", "joint", "slope", "curvature", "asymptote"]

POSITIONS = ("above", "below", "crossing")
SLOPES = ("rising", "falling", "flat", "peak", "dip")
CURVATURES = ("straight", "steepening", "flattening", "s-shaped")
KINKS = ("kink steeper", "kink flatter")
JUMPS = ("jump up", "jump down")
LEVELS_OFF, NO_LIMIT = ASYMPTOTES = ("levels off", "no limit")
ENDS = {"rising": (1, 1), "falling": (-1, -1), "flat": (0, 0), "peak": (1, -1), "dip": (-1, 1)}
"""The sign of each slope at the start and at the end of its stretch."""


class Place(NamedTuple):
    """One feature of a sketch. A joint belongs to the stretch on its right."""

    curve: int
    stretch: int
    feature: Feature


Sketch = Mapping[Place, str]
SketchKey = Mapping[Place, tuple[str, ...]]
"""The words that are right, the plainest first. An empty one means that none need be given."""


@record
class Frame:
    """The empty axes: the names of the curves and the stretches."""

    x_label: str
    y_label: str
    curves: tuple[str, ...]
    stretches: tuple[str, ...]
    asymptotes: frozenset[int] = frozenset()
    """The stretches whose asymptote is asked for."""

    def places(self, curve: int) -> Iterator[Place]:
        """All that may be asked of a curve, in the order of speaking."""
        if curve:
            yield Place(curve, 0, "position")
        for stretch in range(len(self.stretches)):
            if stretch:
                yield Place(curve, stretch, "joint")
            yield Place(curve, stretch, "slope")
            yield Place(curve, stretch, "curvature")
            if stretch in self.asymptotes:
                yield Place(curve, stretch, "asymptote")

    @property
    def all_places(self) -> list[Place]:
        return [place for curve in range(len(self.curves)) for place in self.places(curve)]

    def stretch_name(self, stretch: int) -> str:
        return self.stretches[stretch] or f"stretch {stretch + 1}"

    def describe(self, place: Place) -> str:
        """As in "the slope of wall in stretch 2"."""
        words = f"the {place.feature}"
        if len(self.curves) > 1:
            words += f" of '{self.curves[place.curve]}'"
        if len(self.stretches) == 1 or place.feature == "position":
            return words
        names = [f"'{it}'" if it else f"stretch {n}" for n, it in enumerate(self.stretches, 1)]
        if place.feature == "joint":
            return f"{words} between {names[place.stretch - 1]} and {names[place.stretch]}"
        return f"{words} in {names[place.stretch]}"


def options(sketch: Sketch, place: Place) -> tuple[str, ...]:
    """The words for a feature; none, if the rest of the sketch leaves nothing to say."""
    slope = sketch.get(place._replace(feature="slope"), "")
    match place.feature:
        case "position":
            return POSITIONS
        case "slope":
            return SLOPES
        case "curvature":
            return CURVATURES if slope in ("", "rising", "falling") else ()
        case "asymptote":
            curvature = sketch.get(place._replace(feature="curvature"))
            is_settled = slope in ("rising", "falling") and curvature in ("straight", "steepening")
            return () if slope == "flat" or is_settled else ASYMPTOTES
        case "joint":
            before = sketch.get(Place(place.curve, place.stretch - 1, "slope"), "")
            is_alike = not (before and slope) or ENDS[before][1] * ENDS[slope][0] > 0
            return ("smooth", *(KINKS if is_alike else ("kink",)), *JUMPS)


def tidied(sketch: Sketch) -> dict[Place, str]:
    """Without the words that others have made pointless."""
    kept = {}
    for place, word in sketch.items():
        offered = options(sketch, place)
        if word in offered or (word in KINKS and "kink" in offered):
            kept[place] = word if word in offered else "kink"
    return kept


def plainest(key: SketchKey) -> dict[Place, str]:
    return tidied({place: words[0] for place, words in key.items()})

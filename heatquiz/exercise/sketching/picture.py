"""A curve that has the shape that the words describe. What is not described yet is left blank."""

from __future__ import annotations

import math
from itertools import accumulate, pairwise

from heatquiz.exercise.figure.charts import Curve, sketch_figure
from heatquiz.exercise.figure.model import Figure
from heatquiz.exercise.sketching.features import (
    ENDS,
    JUMPS,
    LEVELS_OFF,
    Feature,
    Frame,
    Place,
    Sketch,
)

_STEPS = 24
_SLOPE_RATIOS = {"smooth": 1.0, "kink steeper": 3.0, "kink flatter": 1 / 3}
_GENTLE = 0.15
"""The slope, against the steepest, at the flat end of a bend that does not level off."""
_GAP = complex(math.nan, math.nan)


def picture(frame: Frame, sketch: Sketch) -> Figure:
    lines = [points_of(frame, sketch, curve) for curve in range(len(frame.curves))]
    last = len(frame.stretches) - 1
    levels_off = [sketch.get(Place(n, last, "asymptote")) == LEVELS_OFF for n in range(len(lines))]
    for curve in range(1, len(lines)):
        position = sketch.get(Place(curve, 0, "position"), "below")
        lift = _lift(lines[0], lines[curve], position, curve, levels_off[0] != levels_off[curve])
        lines[curve] = [point + 1j * lift for point in lines[curve]]
    levels = []
    if levels_off == [True]:
        end, before = lines[0][-1].imag, lines[0][-2].imag
        levels = [end + math.copysign(0.02, end - before)] if math.isfinite(end) else []
    curves = list(map(Curve, frame.curves, lines))
    return sketch_figure(
        curves, frame.x_label, frame.y_label, frame.stretches if last else ("",), levels
    )


def points_of(frame: Frame, sketch: Sketch, curve: int) -> list[complex]:
    """Each stretch is one unit wide, and has its own points at both edges."""
    points: list[complex] = []
    height = last_slope = 0.0
    for stretch in range(len(frame.stretches)):
        place = Place(curve, stretch, "slope")
        if place not in sketch:
            points += [_GAP] * (_STEPS + 1)
            continue
        slopes, joint = _slopes(sketch, place), _word(sketch, place, "joint")
        size = _STEPS / (sum(map(abs, slopes)) or 1)
        if joint in _SLOPE_RATIOS and last_slope * slopes[0] > 0:
            size = _SLOPE_RATIOS[joint] * last_slope / slopes[0]
        if joint in JUMPS:
            height += 0.8 if joint == "jump up" else -0.8
        rises = (size * (one + other) / (2 * _STEPS) for one, other in pairwise(slopes))
        heights = list(accumulate(rises, initial=height))
        points += [complex(stretch + step / _STEPS, y) for step, y in enumerate(heights)]
        height, last_slope = heights[-1], size * slopes[-1]
    return points


def _word(sketch: Sketch, place: Place, feature: Feature, ahead: int = 0) -> str:
    return sketch.get(Place(place.curve, place.stretch + ahead, feature), "")


def _slopes(sketch: Sketch, place: Place) -> list[float]:
    slope, curvature = sketch[place], _word(sketch, place, "curvature")
    levels_off = _word(sketch, place, "asymptote") == LEVELS_OFF
    start = 0.0 if _turns_smoothly(sketch, place, 0) else _GENTLE
    end = 0.0 if _turns_smoothly(sketch, place, 1) else _GENTLE
    if levels_off and not _word(sketch, place, "joint", 1):
        end = 0.0

    def at(t: float) -> float:
        if slope in ("peak", "dip"):
            return (1 - 3.5 * t) * t * math.exp(-7 * t) if levels_off else 1 - 2 * t
        if curvature == "steepening":
            return start + (1 - start) * t**2
        if curvature == "flattening":
            return end + (1 - end) * (1 - t) ** (4 if levels_off else 2)
        if curvature == "s-shaped":
            return start * (1 - t) + end * t + math.sin(math.pi * t) ** 4
        return 1.0

    return [ENDS[slope][0] * round(at(step / _STEPS), 12) for step in range(_STEPS + 1)]


def _turns_smoothly(sketch: Sketch, place: Place, ahead: int) -> bool:
    """Whether the joint at the start of this stretch, or of the next, has to be level."""
    before, after = (_word(sketch, place, "slope", ahead + side) for side in (-1, 0))
    is_smooth = _word(sketch, place, "joint", ahead) == "smooth"
    return bool(is_smooth and before and after) and ENDS[before][1] * ENDS[after][0] <= 0


def _lift(
    first: list[complex], other: list[complex], position: str, rank: int, meets: bool
) -> float:
    """How far to raise a curve so that it lies as it should against the first."""
    gaps = [(one - two).imag for one, two in zip(first, other, strict=True)]
    gaps = [gap for gap in gaps if math.isfinite(gap)] or [0.0]
    if position == "crossing":
        return (max(gaps) + min(gaps)) / 2
    sign, nearest = (1, max(gaps)) if position == "above" else (-1, min(gaps))
    closes = meets and nearest == gaps[-1]
    return nearest + sign * (0.07 if closes else 0.5 * rank)

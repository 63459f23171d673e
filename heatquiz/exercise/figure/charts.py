"""Plots from points: curves, data, bands and marks between two axes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from heatquiz.exercise.figure.model import (
    CURVE_ROLES,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Axis,
    Figure,
    Item,
    Label,
    Role,
    Spot,
    Stroke,
)
from heatquiz.records import record

_PROBES = 16


@record
class Curve:
    label: str
    points: Sequence[complex]
    """As the axes place them; one that is not finite leaves a gap."""
    dashed: bool = False


def sketch_figure(
    curves: Sequence[Curve],
    x_label: str,
    y_label: str,
    stretches: Sequence[str] = ("",),
    levels: Sequence[float] = (),
) -> Figure:
    """A plot with no numbers. Each named stretch is one unit wide; `levels` are dashed lines."""
    ys = [at.imag for curve in curves for at in curve.points if math.isfinite(at.imag)]
    low, high = min((*ys, *levels), default=0.0), max((*ys, *levels), default=0.0)
    margin = (0.2 + 0.2 * (len(curves) > 1)) * (high - low) or 1.0
    top = high + margin * (1.5 if any(stretches) else 0.5)
    axes = (
        Axis(x_label, 0, len(stretches), ticks=False),
        Axis(y_label, low - margin, top, ticks=False),
    )
    items = [item for x in range(1, len(stretches)) for item in line_at(axes, x, None, "")]
    items += [item for y in levels for item in line_at(axes, None, y, "")]
    for left, name in enumerate(stretches):
        spots = Spot(complex(left + 0.5, top)), Spot(complex(left + 0.5, low - margin), UP)
        items.append(Label(name, spots, Role.DIMENSION, essential=False))
    items += curve_items(curves, axes)
    return Figure(tuple(items), f"A sketch of {y_label} against {x_label}.", axes)


def line_at(axes: tuple[Axis, Axis], x: float | None, y: float | None, text: str) -> Iterator[Item]:
    """A dashed line across the plot at `x`, or else at `y`."""
    across, up = axes
    if x is not None:
        start, end, sides = complex(x, up.high), complex(x, up.low), (RIGHT, LEFT)
    else:
        start, end, sides = (
            complex(across.high, y or 0),
            complex(across.low, y or 0),
            (UP + LEFT, DOWN + LEFT),
        )
    if is_inside(start, axes):
        yield Stroke((start, end), Role.GUIDE, dashed=True)
        places = (start + (end - start) * share for share in (0, 0.15, 0.3, 0.5, 0.7, 0.85))
        yield Label(text, tuple(Spot(at, side) for at in places for side in sides), Role.DIMENSION)


def is_inside(place: complex, axes: tuple[Axis, Axis]) -> bool:
    slack = [1e-9 * (axis.high - axis.low) for axis in axes]
    values = zip((place.real, place.imag), axes, slack, strict=True)
    return all(axis.low - it <= value <= axis.high + it for value, axis, it in values)


def with_margin(curves: Sequence[Curve], axes: tuple[Axis, Axis]) -> tuple[Axis, Axis]:
    """Make room to name a family of curves at their right ends, if those lie well apart."""
    x, y = axes
    ends = sorted(curve.points[-1].imag for curve in curves if is_inside(curve.points[-1], axes))
    apart = all(upper - lower > 0.05 * (y.high - y.low) for lower, upper in pairwise(ends))
    if len(ends) < max(3, len(curves)) or not apart:
        return axes
    return replace(x, margin=1 + max(len(curve.label) for curve in curves)), y


def curve_items(curves: Sequence[Curve], axes: tuple[Axis, Axis]) -> Iterator[Item]:
    """Each curve within the axes, named where it is farthest from the others."""
    pieces = [list(clipped(curve.points, axes)) for curve in curves]
    x, y = axes
    probes = [x.low + (x.high - x.low) * (k + 0.5) / _PROBES for k in range(_PROBES)]
    heights = [_heights(runs, probes) for runs in pieces]
    for index, (curve, runs) in enumerate(zip(curves, pieces, strict=True)):
        role = CURVE_ROLES[index % len(CURVE_ROLES)]
        yield from (Stroke(run, role, curve.dashed) for run in runs)
        rivals = [other for other in heights if other is not heights[index]]
        ranked = []
        for at, height in heights[index].items():
            gaps = [other[at] - height for other in rivals if at in other]
            above = min((gap for gap in gaps if gap >= 0), default=y.high - y.low)
            below = min((-gap for gap in gaps if gap < 0), default=height - y.low)
            clear = min(above, below, 0.3 * (y.high - y.low)) + 0.05 * (height - y.low)
            ranked.append((clear, at, height, UP if above >= below else DOWN))
        best = sorted(ranked, key=lambda probe: -probe[0])
        spots = [
            Spot(complex(at, h), side + lean)
            for _, at, h, side in best
            for lean in (0, RIGHT, LEFT)
        ]
        if x.margin and runs:
            spots.insert(0, Spot(runs[-1][-1], RIGHT))
        if spots:
            yield Label(curve.label, tuple(spots), role, curve.label.rpartition(" = ")[2])


def _heights(runs: Sequence[Sequence[complex]], probes: Sequence[float]) -> dict[float, float]:
    steps = [(a, b) for run in runs for a, b in pairwise(run) if a.real != b.real]
    return {
        x: a.imag + (b - a).imag * (x - a.real) / (b - a).real
        for a, b in steps
        for x in probes
        if (a.real <= x) != (b.real <= x)
    }


def clipped(points: Sequence[complex], axes: tuple[Axis, Axis]) -> Iterator[tuple[complex, ...]]:
    """The stretches of a line that lie within the axes."""
    run: list[complex] = []
    for start, end in pairwise(points):
        first, last, step = 0.0, 1.0 if math.isfinite(abs(end - start)) else -1.0, end - start
        for at, move, axis in zip(
            (start.real, start.imag), (step.real, step.imag), axes, strict=True
        ):
            if move:
                enter, leave = sorted(((axis.low - at) / move, (axis.high - at) / move))
                first, last = max(first, enter), min(last, leave)
            elif not axis.low <= at <= axis.high:
                last = -1.0
        if first < last:
            run = run or [start + step * first]
            run.append(start + step * last)
        if last < 1 and run:
            yield tuple(run)
            run = []
    if run:
        yield tuple(run)

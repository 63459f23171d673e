"""An author's `[[plot]]`, with a variant's values."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.figure.axes import round_step
from heatquiz.exercise.figure.charts import (
    Curve,
    clipped,
    curve_items,
    is_inside,
    line_at,
    with_margin,
)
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
    Marker,
    Role,
    Shade,
    Spot,
)
from heatquiz.exercise.figure.spec import AxisSpec, BandSpec, CurveSpec, MarkSpec, PlotSpec
from heatquiz.exercise.figure.values import FigureError, Values, tree_of
from heatquiz.exercise.geometry.spec import Value
from heatquiz.notation.evaluation import compile_expression
from heatquiz.notation.numbers import format_number
from heatquiz.notation.tree import names_in
from heatquiz.notation.typeset import typeset_name
from heatquiz.notation.units import Unit, read_unit
from heatquiz.records import record
from heatquiz.words import listed

_SAMPLES = 120
_DECADES = 6
"""How far below its top a logarithmic axis reaches, unless the author says."""
_SYMBOLS = "●◆▲○"


@record
class _Scale:
    """Between SI, an axis's unit, and places along it."""

    spec: AxisSpec
    values: Values

    @cached_property
    def unit(self) -> Unit:
        return read_unit(self.spec.unit)

    def from_si(self, value: float) -> float:
        return self._place(self.unit.from_si(value))

    def to_si(self, place: float) -> float:
        return self.unit.to_si(10**place if self.spec.log else place)

    def places(self, written: Value | Sequence[Value]) -> list[float]:
        if isinstance(written, str):
            return [self.from_si(value) for value in self.values.numbers(written)]
        if isinstance(written, float | int):
            return [self._place(written)]
        return [place for item in written for place in self.places(item)]

    def place(self, written: Value | None, default: float = math.nan) -> float:
        return default if written is None else self.places(written)[0]

    def _place(self, number: float) -> float:
        if not self.spec.log:
            return number
        return math.log10(max(number, 1e-300))

    def axis(self, places: Sequence[float], from_zero: bool, grid: bool) -> Axis:
        """The author's ends, or round ones that take in all the places."""
        finite = [place for place in places if math.isfinite(place)] or [0.0]
        low, high = self.place(self.spec.start, min(finite)), self.place(self.spec.end, max(finite))
        if self.spec.log:
            step, floor = 1.0, max(low, high - _DECADES)
        else:
            floor = 0.0 if from_zero and 0 < low <= 0.6 * high and not self.unit.offset else low
            step = (
                round_step(max(high - floor, 1e-9 * abs(high)) or 1.0, 5)
                if high != floor
                else abs(high) or 1.0
            )
        if self.spec.start is None:
            low = math.floor(floor / step + 1e-9) * step
        if self.spec.end is None:
            high = max(math.ceil(high / step - 1e-9) * step, low + step)
        if not -1e299 < low < high < 1e299 or (self.spec.log and low <= -300):
            raise FigureError(
                "A plot's axis must rise from `from` to `to`, and from above 0 if log."
            )
        name = self.values.fill(self.spec.label) or (
            typeset_name(self.spec.name) if self.spec.name != "x" else ""
        )
        label = (
            f"{name} [{self.unit.symbol}]".strip() if self.unit.symbol and self.spec.ticks else name
        )
        return Axis(label, low, high, self.spec.log, self.spec.ticks, grid)

    def range_in_words(self, axis: Axis) -> str:
        low, high = (format_number(10**end if axis.log else end) for end in (axis.low, axis.high))
        return f"{axis.label} from {low} to {high}" if axis.ticks else axis.label


def plot_figure(plot: PlotSpec, values: Values) -> Figure:
    x, y = _Scale(plot.x, values), _Scale(plot.y, values)
    data = [_paired(x.places(it.x), y.places(it.y)) for it in plot.data]
    corners = [at for curve in plot.curve for at, _ in curve.points or ()]
    across = x.axis([at.real for it in data for at in it] + x.places(corners), False, plot.grid)
    curves = [curve for written in plot.curve for curve in _curves(written, x, y, across)]
    drawn = [at for points in (*data, *(curve.points for curve in curves)) for at in points]
    levels = [at.imag for at in drawn if across.low <= at.real <= across.high]
    axes = across, y.axis(levels + [y.place(mark.y) for mark in plot.mark], True, plot.grid)
    axes = with_margin(curves, axes)
    items = [item for band in plot.band for item in _band(band, x, axes, curves)]
    items += curve_items(curves, axes)
    for index, (written, points) in enumerate(zip(plot.data, data, strict=True)):
        role = CURVE_ROLES[(len(curves) + index) % len(CURVE_ROLES)]
        shown = [at for at in points if is_inside(at, axes)]
        items += [Marker(at, role, _SYMBOLS[index]) for at in shown]
        spots = tuple(
            Spot(at, side)
            for at in shown[len(shown) // 3 :]
            for side in (UP + RIGHT, DOWN + RIGHT, UP)
        )
        items.append(Label(values.fill(written.label), spots, role))
    items += [item for mark in plot.mark for item in _mark(mark, x, y, axes)]
    title = f"{values.fill(plot.title)}: a" if plot.title else "A"
    description = f"{title} plot of {y.range_in_words(axes[1])} against {x.range_in_words(across)}."
    if labels := [item.text for item in items if isinstance(item, Label) and item.text]:
        description += f" It shows {listed(labels)}."
    return Figure(tuple(items), description, axes)


def _paired(xs: Sequence[float], ys: Sequence[float]) -> list[complex]:
    if len(xs) != len(ys):
        raise FigureError(f"A plot has {len(xs)} x values but {len(ys)} y values; make them match.")
    return list(map(complex, xs, ys))


def _curves(curve: CurveSpec, x: _Scale, y: _Scale, across: Axis) -> Iterator[Curve]:
    label = x.values.fill(curve.label)
    if curve.points:
        xs, ys = zip(*curve.points, strict=True)
        yield Curve(label, _paired(x.places(xs), y.places(ys)), curve.dashed)
    elif curve.steps is not None:
        edges = [across.low, *x.places(curve.edges), across.high]
        levels = [level for level in y.places(curve.steps) for _ in range(2)]
        yield Curve(
            label, _paired([e for e in edges for _ in range(2)][1:-1], levels), curve.dashed
        )
    elif not isinstance(curve.y, str):
        level = y.place(curve.y)
        yield Curve(label, _paired([across.low, across.high], [level, level]), curve.dashed)
    elif not curve.each:
        yield Curve(label, _sampled(curve.y, {}, x, y, across), curve.dashed)
    else:
        [(name, options)] = curve.each.items()
        for raw in options:
            text = x.values.wording(tree_of(raw))[0].rpartition(" = ")[2]
            points = _sampled(curve.y, {name: x.values.number(raw)}, x, y, across)
            yield Curve(f"{label or typeset_name(name)} = {text}", points, curve.dashed)


def _sampled(
    text: str, fixed: dict[str, float], x: _Scale, y: _Scale, across: Axis
) -> list[complex]:
    """Where the expression has no value, as Planck's law at 0, the curve has a gap."""
    tree, state = tree_of(text), x.values.variant.state
    function = compile_expression(tree)
    known = {
        name: state[name] for name in names_in(tree) if name not in (x.spec.name, *fixed)
    } | fixed
    points, failure = [], None
    for step in range(_SAMPLES + 1):
        place = across.low + (across.high - across.low) * step / _SAMPLES
        try:
            height = y.from_si(function(known | {x.spec.name: x.to_si(place)}))
        except HeatQuizError as error:
            height, failure = math.nan, error
        points.append(complex(place, height))
    if all(math.isnan(point.imag) for point in points):
        raise FigureError(f"The curve {text} has no value anywhere on its x axis: {failure}")
    return points


def _band(
    band: BandSpec, x: _Scale, axes: tuple[Axis, Axis], curves: Sequence[Curve]
) -> Iterator[Item]:
    across, up = axes
    left = max(across.low, x.place(band.start, across.low))
    right = min(across.high, x.place(band.end, across.high))
    if left >= right:
        return
    top = [complex(left, up.high), complex(right, up.high)]
    if band.under and curves:
        held = [complex(at.real, min(max(at.imag, up.low), up.high)) for at in curves[0].points]
        top = [at for run in clipped(held, (Axis("", left, right), up)) for at in run] or top
    yield Shade((complex(left, up.low), *top, complex(right, up.low)), pattern="tint")
    peak = max(at.imag for at in top)
    heights = (
        peak - share * (peak - up.low) for share in ((0.7, 0.4, 0) if band.under else (0, 0.2, 0.5))
    )
    spots = tuple(Spot(complex((left + right) / 2, height)) for height in heights)
    yield Label(x.values.fill(band.label), spots)


def _mark(mark: MarkSpec, x: _Scale, y: _Scale, axes: tuple[Axis, Axis]) -> Iterator[Item]:
    text, at = x.values.fill(mark.label), complex(x.place(mark.x), y.place(mark.y))
    if mark.x is None or mark.y is None:
        yield from line_at(axes, None if mark.x is None else at.real, at.imag, text)
    elif is_inside(at, axes):
        yield Marker(at)
        yield Label(text, tuple(Spot(at, side) for side in (UP, RIGHT, LEFT, DOWN)), Role.NAME)

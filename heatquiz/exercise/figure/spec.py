"""The `[[shape]]` and `[[plot]]` tables of a template."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from heatquiz.exercise.fields import Table
from heatquiz.exercise.geometry.spec import Label, OneOr, Pair, Value
from heatquiz.records import record

Place: TypeAlias = OneOr[Label, Pair[Value]]
"""Coordinates, or the name of a point or a surface of the geometry."""
Where: TypeAlias = tuple[str | int, ...]
Side: TypeAlias = Literal["above", "below", "left", "right"]


class Shown(Table):
    parts: list[str] | None = Field(None, description="Show it only with these parts.")


class Labelled(Table):
    label: str = Field("", max_length=60, description="Its text; {T_1} shows a given's value.")


class Outlined(Shown, Labelled):
    surface: Label | None = Field(None, description="The surface of the scene that it stands for.")
    dashed: bool = Field(False, description="Draw it dashed.")


class LineShape(Outlined):
    kind: Literal["line"]
    points: list[Place] = Field(min_length=2, max_length=200, description="The points to join.")
    hatch: bool = Field(False, description="Hatch its right side, as insulation or ground.")


class Span(Shown, Labelled):
    start: Place = Field(alias="from", description="Where it starts.")
    end: Place = Field(alias="to", description="Where it ends.")


class ArrowShape(Span):
    kind: Literal["arrow"]
    flow: Literal["radiation", "heat", "fluid"] = Field("radiation", description="What it carries.")
    wavy: bool = Field(False, description="Draw it as a wave.")


class DimensionShape(Span):
    kind: Literal["dimension"]


class RectangleShape(Outlined):
    kind: Literal["rectangle"]
    start: Place = Field(alias="from", description="One corner.")
    end: Place = Field(alias="to", description="The opposite corner.")
    fill: Literal["hatch", "dots"] | None = Field(None, description="Insulation, or a gas.")


class CircleShape(Outlined):
    kind: Literal["circle"]
    centre: Place = Field(description="Its centre.")
    radius: Value = Field(description="Its radius.")
    angles: Pair[Value] | None = Field(None, description="For an arc: from, to.")
    flatten: float = Field(1, gt=0, le=10, description="Height over width, for an ellipse.")
    fill: Literal["hatch", "dots"] | None = Field(None, description="Insulation, or a gas.")


class LabelShape(Shown, Labelled):
    kind: Literal["label"]
    at: Place = Field(description="The place that it names.")
    side: Side | None = Field(None, description="Put it beside that place, not on it.")
    dot: bool = Field(False, description="Mark the place with a dot.")


class SunShape(Shown, Labelled):
    kind: Literal["sun"]
    at: Place = Field(description="Its centre.")


ShapeSpec: TypeAlias = Annotated[
    LineShape | ArrowShape | DimensionShape | RectangleShape | CircleShape | LabelShape | SunShape,
    Field(discriminator="kind"),
]


class AxisSpec(Labelled):
    name: str = Field("x", description="On the x axis: the variable that curves use.")
    unit: str = Field("", description="The unit of the scale, and of plain numbers on this axis.")
    start: Value | None = Field(None, alias="from", description="Its lower end.")
    end: Value | None = Field(None, alias="to", description="Its upper end.")
    log: bool = Field(False, description="A logarithmic scale.")
    ticks: bool = Field(True, description="False hides the numbers, for a qualitative plot.")


class CurveSpec(Labelled):
    """One of: `y`; `steps` with `edges`; `points`."""

    y: Value | None = Field(None, description="An expression in the x axis's variable.")
    each: dict[str, Annotated[list[Value], Field(min_length=1, max_length=8)]] = Field(
        default_factory=dict, max_length=1, description="A curve for each value of one name."
    )
    steps: list[Value] | None = Field(None, description="The levels of a stepped spectrum.")
    edges: list[Value] = Field(default_factory=list, description="Where one level meets the next.")
    points: list[Pair[Value]] | None = Field(
        None, min_length=2, max_length=200, description="Points to join by straight lines."
    )
    dashed: bool = Field(False, description="Draw it dashed.")

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if sum(form is not None for form in (self.y, self.steps, self.points)) != 1:
            raise ValueError("a curve needs exactly one of y, steps and points")
        if (self.steps is not None or self.edges) and len(self.steps or ()) != len(self.edges) + 1:
            raise ValueError("a stepped curve needs one more of steps than of edges")
        if self.each and not isinstance(self.y, str):
            raise ValueError("each varies a name in the expression y; write one, or take each out")
        return self


class DataSpec(Labelled):
    x: OneOr[str, list[Value]] = Field(description="A given that is a list, or a list of values.")
    y: OneOr[str, list[Value]] = Field(description="A given that is a list, or a list of values.")


class BandSpec(Labelled):
    start: Value | None = Field(None, alias="from", description="Default: the left end.")
    end: Value | None = Field(None, alias="to", description="Default: the right end.")
    under: bool = Field(False, description="Shade only under the first curve.")


class MarkSpec(Labelled):
    """A dashed line at `x` or at `y`; with both, a point."""

    x: Value | None = Field(None, description="Its place on the x axis.")
    y: Value | None = Field(None, description="Its place on the y axis.")

    @model_validator(mode="after")
    def _somewhere(self) -> Self:
        if self.x is None and self.y is None:
            raise ValueError("a mark needs x, y or both")
        return self


class PlotSpec(Shown):
    title: str = Field("", max_length=80, description="What it shows, for captions.")
    x: AxisSpec = Field(description="The horizontal axis.")
    y: AxisSpec = Field(description="The vertical axis.")
    grid: bool = Field(False, description="Grid lines, for a chart to read values from.")
    curve: list[CurveSpec] = Field(default_factory=list, max_length=8, description="Its curves.")
    data: list[DataSpec] = Field(default_factory=list, max_length=4, description="Its data points.")
    band: list[BandSpec] = Field(default_factory=list, max_length=8, description="Shaded ranges.")
    mark: list[MarkSpec] = Field(default_factory=list, max_length=8, description="Marked values.")

    @model_validator(mode="after")
    def _drawable(self) -> Self:
        if not self.curve and not self.data:
            raise ValueError("a plot needs a [[plot.curve]] or a [[plot.data]]")
        ranged = self.x.start is not None and self.x.end is not None
        if not (ranged or self.data or any(curve.points for curve in self.curve)):
            raise ValueError("the x axis needs from and to")
        return self


@record
class Written:
    """An expression of a shape or a plot, as the author wrote it."""

    where: Where
    text: str
    bound: tuple[str, ...] = ()
    """Names that exist only here: the x axis's variable, and that of `each`."""
    unit: str | None = None
    """A unit of the dimension that it must have ("" for a pure number), if one is known."""


def expressions_of(shapes: Sequence[ShapeSpec], plots: Sequence[PlotSpec]) -> Iterator[Written]:
    """Every expression, so that bad names and dimensions can be reported on loading."""
    for index, shape in enumerate(shapes):
        for key, raw in shape.model_dump(by_alias=True).items():
            places = raw if key == "points" else [raw]
            if key == "radius":
                yield from _written(("shape", index, key), raw)
            elif key in ("points", "from", "to", "at", "centre", "angles"):
                pairs = [place for place in places if isinstance(place, tuple)]
                yield from _written(("shape", index, key), pairs)
    for index, plot in enumerate(plots):
        yield from _plot_expressions(("plot", index), plot)


def _plot_expressions(where: Where, plot: PlotSpec) -> Iterator[Written]:
    across, up = plot.x.unit, plot.y.unit
    for key, axis in (("x", plot.x), ("y", plot.y)):
        yield from _written((*where, key), [axis.start, axis.end], axis.unit)
    for index, curve in enumerate(plot.curve):
        here, points = (*where, "curve", index), curve.points or []
        yield from _written((*here, "y"), curve.y, up, (plot.x.name, *curve.each))
        yield from _written((*here, "each"), list(curve.each.values()))
        yield from _written((*here, "steps"), curve.steps, up)
        yield from _written((*here, "edges"), curve.edges, across)
        yield from _written((*here, "points"), [x for x, _ in points], across)
        yield from _written((*here, "points"), [y for _, y in points], up)
    placed = [(("data", index), it.x, it.y) for index, it in enumerate(plot.data)]
    marked = [(("mark", index), it.x, it.y) for index, it in enumerate(plot.mark)]
    for item, x, y in (*placed, *marked):
        yield from _written((*where, *item, "x"), x, across)
        yield from _written((*where, *item, "y"), y, up)
    for index, band in enumerate(plot.band):
        yield from _written((*where, "band", index), [band.start, band.end], across)


def _written(
    where: Where, raw: object, unit: str | None = None, bound: tuple[str, ...] = ()
) -> Iterator[Written]:
    if isinstance(raw, str):
        yield Written(where, raw, bound, unit)
    elif isinstance(raw, list | tuple):
        for item in raw:
            yield from _written(where, item, unit, bound)

"""The figures of a variant. Ducts and plots have much code, which is imported when needed."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from heatquiz.exercise.figure import layers, rectangles, rounds
from heatquiz.exercise.figure.drawing import Drawing
from heatquiz.exercise.figure.dressing import Dresser
from heatquiz.exercise.figure.model import Figure
from heatquiz.exercise.figure.schematic import draw_schematic
from heatquiz.exercise.figure.shapes import add_shapes
from heatquiz.exercise.figure.spec import PlotSpec, ShapeSpec, Shown
from heatquiz.exercise.figure.values import Values
from heatquiz.exercise.geometry import spec
from heatquiz.words import listed
from heatquiz.work import limited

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant


@limited()
def figures_of(variant: "Variant", part_id: str | None = None) -> tuple[Figure, ...]:
    """The drawing, if there is one, and then the plots: those of one part, or else all."""
    problem, values = variant.problem, Values(variant)
    asked = variant.part(part_id).surfaces if part_id is not None else ()

    def belongs(table: Shown) -> bool:
        return part_id is None or table.parts is None or part_id in table.parts

    plots = tuple(_plotted(plot, values) for plot in problem.plots if belongs(plot))
    shapes = [shape for shape in problem.shapes if belongs(shape)]
    if problem.geometry is not None:
        drawing = _draw_geometry(problem.geometry, values, asked)
    elif shapes:
        drawing = _blank(shapes, values)
    elif problem.scene is not None and problem.scene.surfaces:
        drawing = draw_schematic(problem.scene)
    else:
        return plots
    add_shapes(drawing, shapes, values)
    dresser = Dresser(problem.scene, values, asked)
    items = (*dresser.items(drawing), *drawing.extras)
    description = f"{drawing.summary}.{dresser.remarks(drawing)}"
    return Figure(items, description, caption=drawing.caption, elastic=drawing.elastic), *plots


def _plotted(plot: PlotSpec, values: Values) -> Figure:
    from heatquiz.exercise.figure.plots import plot_figure

    return plot_figure(plot, values)


def _blank(shapes: Sequence[ShapeSpec], values: Values) -> Drawing:
    words = [values.fill(shape.label) or getattr(shape, "surface", None) for shape in shapes]
    named = [word for word in words if word]
    return Drawing(f"A sketch that shows {listed(named)}" if named else "A sketch of the set-up")


def _draw_geometry(geometry: spec.GeometrySpec, values: Values, asked: Sequence[str]) -> Drawing:
    match geometry:
        case spec.Plates(surfaces=sheets, surroundings=name):
            before = None if isinstance(sheets[0], str) else name
            after = None if isinstance(sheets[-1], str) and len(sheets) > 1 else name
            return layers.draw_plates(sheets, geometry.lying, (before, after))
        case spec.Concentric():
            return layers.draw_concentric(geometry, values)
        case spec.Box():
            return rectangles.draw_box(geometry, values, asked)
        case spec.ParallelRectangles():
            return rectangles.draw_parallel(geometry, values)
        case spec.PerpendicularRectangles():
            return rectangles.draw_perpendicular(geometry, values)
        case spec.Can():
            return rounds.draw_can(geometry, values)
        case spec.Dome():
            return rounds.draw_dome(geometry, values)
        case spec.Discs():
            return rounds.draw_discs(geometry, values)
        case _:
            from heatquiz.exercise.figure.ducts import draw_duct

            return draw_duct(geometry, values)

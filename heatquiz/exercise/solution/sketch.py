"""The worked solution and the hints of a sketch."""

from __future__ import annotations

from collections.abc import Iterator

from heatquiz.exercise.figure.charts import Curve, sketch_figure
from heatquiz.exercise.figure.model import Figure
from heatquiz.exercise.figure.terminal import to_text
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.parts.sketch import SketchPart
from heatquiz.exercise.sketching.features import Frame, Place, Sketch, plainest
from heatquiz.exercise.sketching.picture import picture
from heatquiz.exercise.sketching.words import written
from heatquiz.exercise.solution.captions import uncapitalised
from heatquiz.exercise.solution.derivation import steps_for
from heatquiz.exercise.solution.earlier import found_by, number_of
from heatquiz.exercise.solution.page import Chain, Line, Prose, Solution, Step, Table
from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Call, Expression, names_in, walk
from heatquiz.notation.typeset import typeset, typeset_name

_SENTENCES = {
    "rising": "It rises.",
    "falling": "It falls.",
    "flat": "It does not change.",
    "peak": "It rises to a maximum, and falls again.",
    "dip": "It falls to a minimum, and rises again.",
    "straight": "Its slope stays the same, so it is a straight line.",
    "steepening": "It changes ever faster, so the curve steepens.",
    "flattening": "It changes ever more slowly, so the curve flattens.",
    "s-shaped": "It changes slowly at first, then fast, then slowly again.",
    "levels off": "It tends to a limit: the curve has a level asymptote.",
    "no limit": "It tends to no limit.",
    "smooth": "It goes on from before with the same value and the same slope.",
    "kink": "It goes on from the same value, but with another slope: a kink.",
    "kink steeper": "It goes on from the same value, but more steeply: a kink.",
    "kink flatter": "It goes on from the same value, but less steeply: a kink.",
    "jump up": "It starts with a jump up.",
    "jump down": "It starts with a jump down.",
    "above": "It lies above {}.",
    "below": "It lies below {}.",
    "crossing": "It crosses {}.",
}
_FAMILIAR = ("exp", "ln", "sqrt", "sin", "cos", "sinh", "cosh", "tanh")
_PICTURE = (52, 12)


def solution(variant: Variant, part: SketchPart, style: Style) -> Solution:
    frame, sketch = part.frame, plainest(part.key(variant))
    steps = list(_symbols(variant, part, style))
    steps += [
        Step(_title(frame, curve, stretch), tuple(_lines(part, sketch, curve, stretch, style)))
        for curve in range(len(frame.curves))
        for stretch in range(len(frame.stretches))
    ]
    drawn = to_text(_figure(variant, part, sketch), *_PICTURE, ascii=style.ascii)
    steps.append(Step("The sketch, not to scale", (Table(tuple(drawn.split("\n"))),)))
    return Solution(tuple(steps), Prose(written(frame, sketch)))


def _symbols(variant: Variant, part: SketchPart, style: Style) -> Iterator[Step]:
    """What the formulas use beside the givens. A later part's answer is named, but not found."""
    problem = variant.problem
    trees = [tree for curve in part.values or () for tree in curve if _is_readable(part, tree)]
    used = dict.fromkeys(name for tree in trees for name in names_in(tree))
    names = [name for name in used if name != part.variable and name in problem.model.equations]
    later = variant.parts[number_of(variant, part) :]
    keys = (each.answer for each in later if isinstance(each, NumberPart | FormulaPart))
    withheld = {name for key in keys for name in names_in(key) if name not in problem.givens}
    withheld.update(name for each in later for name in found_by(problem, each))
    free = [n for n in names if withheld.isdisjoint((n, *problem.model.upstream(n)))]
    if free:
        yield from steps_for(variant, part, free, style)
    labels = {name: problem.label(name) for name in names if name not in free}
    legend = [f"{typeset_name(n, style)}: {uncapitalised(it)}" for n, it in labels.items() if it]
    if legend:
        yield Step("Symbols in the formulas", tuple(map(Prose, legend)))


def _figure(variant: Variant, part: SketchPart, sketch: Sketch) -> Figure:
    """The true curves where there are any, since words leave much open."""
    frame = part.frame
    # Stretches are drawn equally wide, which would falsify the true slopes at their joints.
    if not part.values or len(frame.stretches) > 1:
        return picture(frame, sketch)
    curves = [
        Curve(label, [complex(n / (len(it.values) - 1), y) for n, y in enumerate(it.values)])
        for label, (it,) in zip(frame.curves, part.pieces(variant), strict=True)
    ]
    return sketch_figure(curves, frame.x_label, frame.y_label)


def _title(frame: Frame, curve: int, stretch: int) -> str:
    title = frame.curves[curve] or frame.y_label
    if len(frame.stretches) > 1:
        title += f": {frame.stretch_name(stretch)}"
    return title if len(title.partition(" ")[0]) < 4 else title[0].upper() + title[1:]


def _lines(
    part: SketchPart, sketch: Sketch, curve: int, stretch: int, style: Style
) -> Iterator[Line]:
    frame = part.frame
    if part.values and _is_readable(part, tree := part.values[curve][stretch]):
        yield Prose("The curve has the shape of")
        yield Chain((typeset(tree, style),))
    places = [p for p in frame.places(curve) if p.stretch == stretch and p in sketch]
    sentences = (_SENTENCES[sketch[place]].format(f"'{frame.curves[0]}'") for place in places)
    yield Prose(" ".join(sentences))


def _is_readable(part: SketchPart, tree: Expression) -> bool:
    """Whether the shape can be read from the author's expression."""
    is_opaque = any(isinstance(it, Call) and it.function not in _FAMILIAR for it in walk(tree))
    return not is_opaque and part.variable in names_in(tree)


def hints(variant: Variant, part: SketchPart, style: Style) -> Iterator[str]:
    frame, sketch = part.frame, plainest(part.key(variant))
    yield (
        f"Go from left to right. At each point, ask what makes the {frame.y_label} change, and in "
        "which direction: that is the slope."
    )
    second = "If that cause fades on the way, the curve flattens; if it grows, it steepens."
    if len(frame.stretches) > 1:
        second += " Where the cause changes all at once, there is a kink."
    if frame.asymptotes:
        second += " If it dies away, the curve levels off."
    yield second
    first = Place(0, 0, "slope")
    if len(sketch) > 1:
        yield f"To start you off, {frame.describe(first)} is: {sketch[first]}."

"""A part that asks for the shape of a curve, or of a few, stretch by stretch."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Callable, Mapping
from dataclasses import field, replace
from itertools import pairwise
from typing import TYPE_CHECKING, Self

from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.sketching import features
from heatquiz.exercise.sketching.features import KINKS, Frame, Place, SketchKey
from heatquiz.exercise.sketching.measuring import Piece, measure
from heatquiz.notation.evaluation import compile_expression, evaluate
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Expression
from heatquiz.records import record
from heatquiz.scene.errors import SceneError

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant


@record(kw_only=True, eq=False)
class SketchPart(Part):
    """It has either `stated` words, or `values` to derive them from."""

    kind = "sketch"

    frame: Frame
    stated: Mapping[Place, str] = field(default_factory=dict)
    variable: str = ""
    edges: tuple[Expression, ...] = ()
    values: tuple[tuple[Expression, ...], ...] = ()
    """For each curve, an expression for each stretch."""

    def key(self, variant: Variant) -> SketchKey:
        if not self.values:
            return {place: _with_equals(word) for place, word in self.stated.items()}
        if self.id not in variant.sketch_keys:
            variant.sketch_keys[self.id] = measure(self.frame, self.pieces(variant))
        return variant.sketch_keys[self.id]

    def pieces(self, variant: Variant) -> list[list[Piece]]:
        """The true curves, stretch by stretch; none, if the shape is stated."""
        edges = [_number(evaluate(edge, variant.state)) for edge in self.edges]
        if any(start >= end for start, end in pairwise(edges)):
            raise SceneError("a stretch does not end after its start; raise its `to`")
        return [
            [
                Piece(self._function(variant, tree), *ends)
                for tree, ends in zip(trees, pairwise(edges), strict=True)
            ]
            for trees in self.values
        ]

    def _function(self, variant: Variant, tree: Expression) -> Callable[[float], float]:
        run, problem = compile_expression(tree), variant.problem
        if self.variable not in problem.givens:
            return lambda x: _number(run(ChainMap({self.variable: x}, variant.state)))
        givens = {name: variant.state[name] for name in problem.givens}
        return lambda x: _number(run(problem.model.state(givens | {self.variable: x})))

    def verify(self, variant: Variant) -> None:
        self.key(variant)

    def drawn(self, variant: Variant) -> Self:
        frame = replace(
            self.frame,
            x_label=variant.fill(self.frame.x_label),
            y_label=variant.fill(self.frame.y_label),
            curves=tuple(map(variant.fill, self.frame.curves)),
            stretches=tuple(map(variant.fill, self.frame.stretches)),
        )
        return replace(super().drawn(variant), frame=frame)

    def details(self, variant: Variant, style: Style) -> tuple[str, ...]:
        frame, count = self.frame, len(self.frame.stretches)
        lines = [f"Describe {frame.y_label} against {frame.x_label} in words."]
        if count > 1:
            lines += [f"Stretches: {'; '.join(map(frame.stretch_name, range(count)))}"]
        lines += [f"Slope: {', '.join(features.SLOPES)}"]
        lines += [f"Curvature, if rising or falling: {', '.join(features.CURVATURES)}"]
        example = "SLOPE CURVATURE"
        if count > 1:
            lines += [f"Joint: smooth, kink, {', '.join((*KINKS, *features.JUMPS))}"]
            example += "; JOINT; SLOPE CURVATURE" + "; ..." * (count > 2)
        if frame.asymptotes:
            names = ", ".join(map(frame.stretch_name, sorted(frame.asymptotes)))
            where = f", for {names}" if count > 1 else ""
            lines += [f"Asymptote{where}: {', '.join(features.ASYMPTOTES)}"]
            example += ", ASYMPTOTE"
        if len(frame.curves) > 1:
            first, *others = frame.curves
            lines += [f"Position against {first}: {', '.join(features.POSITIONS)}"]
            example = " | ".join(
                (f"{first}: {example}", *(f"{it}: POSITION, ..." for it in others))
            )
        return (*lines, f"Type: {example}")


def _with_equals(word: str) -> tuple[str, ...]:
    return (word, *KINKS) if word == "kink" else (word, "kink") if word in KINKS else (word,)


def _number(value: object) -> float:
    if not isinstance(value, float | int):
        raise SceneError("a sketch needs numbers, and this is a list; pick one with item(list, 1)")
    return float(value)

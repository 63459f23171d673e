"""The working that leads to some names: what is known, geometry, the exchange, the rest."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import groupby

from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.solution.captions import capital
from heatquiz.exercise.solution.earlier import Earlier, asked_by, number_of
from heatquiz.exercise.solution.exchange import Exchange
from heatquiz.exercise.solution.knowns import with_knowns
from heatquiz.exercise.solution.page import Step
from heatquiz.exercise.solution.pen import Pen
from heatquiz.exercise.solution.plan import Plan, Topic
from heatquiz.exercise.solution.restatement import Restatement, reached_by
from heatquiz.exercise.solution.systems import System
from heatquiz.exercise.solution.typesetting import Typesetter
from heatquiz.exercise.solution.working import Section, size
from heatquiz.exercise.variant import Variant
from heatquiz.notation.dimension import LENGTH
from heatquiz.notation.style import Style
from heatquiz.notation.typeset import typeset_name
from heatquiz.scene.blocks import Block
from heatquiz.scene.equation import Equation

_TITLES = {Topic.AREAS: "Areas", Topic.VIEWS: "View factors", Topic.PROPERTIES: "Properties"}


def steps_for(variant: Variant, part: Part, names: Sequence[str], style: Style) -> tuple[Step, ...]:
    """The steps, with numbers, that lead to these names from what earlier parts have found."""
    derivation = in_numbers(variant, part, names, style, recall(variant, part, style))
    return Typesetter(derivation.restatement, style).steps(derivation.sections())


def recall(variant: Variant, part: Part, style: Style) -> Earlier:
    """All that the pages before this part's have found, their intermediate values too."""
    earlier = Earlier.stated(variant)
    for number, before in enumerate(variant.parts[: number_of(variant, part) - 1], 1):
        working: list[Equation] = []
        if isinstance(before, NumberPart):
            working += in_numbers(variant, before, [before.key_name], style, earlier).milestones()
        earlier = earlier.after(variant, before, number, working)
    return earlier


def in_numbers(
    variant: Variant, part: Part, names: Sequence[str], style: Style, earlier: Earlier
) -> Derivation:
    equations = variant.problem.model.equations
    key = equations[part.key_name].needs if part.key_name in names else ()
    earlier = earlier.without_working_for((*names, *(key if len(key) == 1 else ())))
    per_area = prefers_radiosity(variant, style, reached_by(equations, names), earlier.known)
    restatement = Restatement(variant, names, earlier.known, per_area, formulas=earlier.formulas)
    return Derivation(Pen(restatement, style, numbers=True), part, names, earlier)


def prefers_radiosity(variant: Variant, style: Style, *clues: Collection[str]) -> bool:
    """The reader's notation, unless the first group of names that takes a side is in the other."""
    quantities = variant.problem.quantities
    for names in clues:
        used = {quantities[name].symbol for name in names if name in quantities}
        if ("Q" in used) != bool(used & {"J", "G"}):
            return "Q" not in used
    return style.notation == "radiosity"


class Derivation:
    def __init__(
        self, pen: Pen, part: Part, names: Sequence[str], earlier: Earlier | None = None
    ) -> None:
        self.pen, self.restatement, self.earlier = pen, pen.restatement, earlier or Earlier()
        self.plan = Plan(pen.restatement, names)
        self.withheld = asked_by(pen.restatement.variant, other_than=part)
        self.exchange = Exchange(pen, self.plan, self.withheld)

    def sections(self) -> list[Section]:
        plan = self.plan
        found = [*self._topics(plan.before), *self.exchange.sections(), *self._topics(plan.after)]
        found = [section for section in found if section.lines]
        return (
            with_knowns(self.pen, self.earlier, plan.inputs, found) if self.pen.numbers else found
        )

    def milestones(self) -> Iterator[Equation]:
        """The values on this page that a later one need not find again."""
        for block in self.plan.blocks:
            equation = block.equations[0]
            if block.is_coupled:
                rows = System(block, self.pen.inserter).rows
                yield from (row for row in rows if len(rows) > 1)
            elif equation.kind in ("let", "A", "Phi") and size(equation.right) > 2:
                yield equation

    def _topics(self, blocks: list[Block]) -> Iterator[Section]:
        for topic, group in groupby(blocks, self.plan.topic):
            equations = [block.equations[0] for block in group]
            if topic == Topic.LET:
                yield from (self._let(e) for e in equations if e.kind == "let" or size(e.right) > 2)
            elif topic == Topic.VIEWS:
                yield Section(_TITLES[topic], list(self.pen.view_factors(equations)))
            else:
                kinds = {equation.kind for equation in equations}
                lengths = "Lengths and areas" if "A" in kinds else "Lengths"
                title = lengths if "let" in kinds else _TITLES[topic]
                areas = {self.pen.problem.dimensions[e.subject] for e in equations if e.kind == "A"}
                title += ", per metre of length" if areas == {LENGTH} else ""
                yield Section(title, self.pen.listing(equations))

    def _let(self, equation: Equation) -> Section:
        pen = self.pen
        if equation.kind == "key":
            return Section("What is asked for", pen.worked(equation, equation.right))
        label = pen.problem.label(equation.subject)
        title = capital(label) or f"Find {typeset_name(equation.subject, pen.style)}"
        return Section(title, [*pen.caption(equation), *pen.worked(equation)])

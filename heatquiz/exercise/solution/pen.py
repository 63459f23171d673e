"""Writing single equations down, with or without numbers, for the steps of one page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from heatquiz.exercise.solution.captions import caption
from heatquiz.exercise.solution.inserting import Inserter
from heatquiz.exercise.solution.laws import law_names
from heatquiz.exercise.solution.restatement import Restatement, is_one
from heatquiz.exercise.solution.working import Equality, Working, equal, size
from heatquiz.notation.style import Style
from heatquiz.notation.tree import ONE, ZERO, Expression, Name, Number
from heatquiz.scene.equation import Equation
from heatquiz.words import listed


class Pen:
    def __init__(self, restatement: Restatement, style: Style, numbers: bool) -> None:
        self.restatement, self.problem = restatement, restatement.problem
        self.style, self.numbers = style, numbers
        self.inserter = Inserter(restatement, style)
        self.set_ups: dict[str, list[Equality]] = {}
        """By name, the equations with numbers that have been written for it."""

    def caption(self, equation: Equation) -> list[Working]:
        text = caption(self.problem, equation, self.style)
        return [f"{text}{'.' if ':' in text or '=' in text else ':'}"] if text else []

    def worked(self, equation: Equation, subject: Expression | None = None) -> list[Working]:
        subject = subject or Name(equation.subject)
        if not self.numbers:
            laws, right = self.inserter.in_symbols(equation.right)
            return [*laws, equal(subject, right)]
        lines = self.inserter.lines(subject, equation.right)
        written = [line for line in lines if isinstance(line, Equality)]
        self.set_ups[equation.subject] = [e for e in written if not e.is_value][-1:]
        return lines

    def listing(self, equations: Sequence[Equation]) -> list[Working]:
        """A caption is not repeated, and neither is a formula."""
        lines: list[Working] = []
        first_with: dict[Expression, str] = {}
        said = None
        for equation in equations:
            words = [] if isinstance(equation.right, Number) else self.caption(equation)
            lines += words if words != said else []
            said = words
            first = first_with.setdefault(equation.right, equation.subject)
            is_repeat = first != equation.subject and size(equation.right) > 1
            lines += self.worked(equation.with_right(Name(first)) if is_repeat else equation)
        return lines

    def view_factors(self, equations: Sequence[Equation]) -> Iterator[Working]:
        whole = [e for e in equations if is_one(self.restatement.model.equations, e.right)]
        if len(whole) > 1:
            pairs = (self.problem.quantities[equation.subject] for equation in whole)
            sights = listed(f"from {pair.surface} to {pair.target}" for pair in pairs)
            yield f"All the radiation goes {sights}:"
            yield equal(*(Name(equation.subject) for equation in whole), ONE)
        blind = [equation for equation in equations if equation.rule == "unseen"]
        if len(blind) > 1:
            yield "A flat or convex surface does not see itself, and none sees what is hidden:"
            yield equal(*(Name(equation.subject) for equation in blind), ZERO)
        grouped = [e for group in (whole, blind) if len(group) > 1 for e in group]
        stated: set[Expression] = set()
        rule = ""
        for equation in (e for e in equations if e not in grouped):
            premises = [each for each in equation.premises if each not in stated]
            if equation.rule == "system" and premises:
                stated.update(premises)
                yield "No rule gives the next factor alone, so take these together:"
                yield from (equal(each.left, each.right) for each in premises)
            pair = self.problem.quantities[equation.subject]
            if equation.rule == rule and ("strings" in rule or "auxiliary" in rule):
                yield f"Likewise from {pair.surface} to {pair.target}:"
            elif equation.rule == "system" and not premises:
                yield "From the same equations:"
            else:
                yield from self.caption(equation)
            rule = equation.rule
            # Where the geometry has named the rule, the law needs no second name.
            laws_named = () if rule == "stated" else law_names()
            yield from (line for line in self.worked(equation) if line not in laws_named)

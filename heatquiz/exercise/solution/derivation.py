"""The working that leads to some names of a problem, step by step.

Geometry comes first. The exchange of heat follows the three-step method: set up the balance,
define its terms, insert and solve.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import groupby

from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.solution.captions import capital, caption, listed
from heatquiz.exercise.solution.inserting import Inserter
from heatquiz.exercise.solution.knowns import asked_by, found_before, known_section
from heatquiz.exercise.solution.page import Step
from heatquiz.exercise.solution.plan import Plan, Topic
from heatquiz.exercise.solution.restatement import Restatement
from heatquiz.exercise.solution.systems import System, sides_of
from heatquiz.exercise.solution.typesetting import Typesetter
from heatquiz.exercise.solution.working import Equality, Section, Working, equal, size
from heatquiz.exercise.variant import Variant
from heatquiz.notation.dimension import FLUX, LENGTH, POWER
from heatquiz.notation.style import Style
from heatquiz.notation.tree import ONE, Expression, Name, Number, names_in
from heatquiz.notation.typeset import typeset_name
from heatquiz.scene.blocks import Block
from heatquiz.scene.equation import Equation
from heatquiz.scene.naming import MEANINGS

SET_UP, TERMS, SOLVE = "Set up the balance", "Define the terms", "Insert and solve"
_TITLES = {Topic.AREAS: "Areas", Topic.VIEWS: "View factors", Topic.PROPERTIES: "Properties"}
_PER = {FLUX: "All flows are per square metre.", POWER / LENGTH: "All flows are per metre."}
_PASSING = 4
"""The size of an equation that is only a step on the way, such as Q = A J."""


def steps_for(variant: Variant, part: Part, names: Sequence[str], style: Style) -> tuple[Step, ...]:
    """The steps, with numbers, that lead to these names from what earlier parts have found."""
    derivation = Derivation.in_numbers(variant, part, names, style)
    return Typesetter(derivation.restatement, style).steps(derivation.sections())


def prefers_radiosity(variant: Variant, names: Collection[str], style: Style) -> bool:
    """The reader's notation, unless the question is put in the other one."""
    quantities = variant.problem.quantities
    used = {quantities[name].symbol for name in names if name in quantities}
    if ("Q" in used) != bool(used & {"J", "G"}):
        return "Q" not in used
    return style.notation == "radiosity"


class Derivation:
    def __init__(
        self,
        restatement: Restatement,
        part: Part,
        names: Sequence[str],
        style: Style,
        numbers: bool,
    ) -> None:
        self.restatement, self.part, self.style, self.numbers = restatement, part, style, numbers
        self.problem, self.names = restatement.problem, names
        self.plan = Plan(restatement, names)
        self.inserter = Inserter(restatement, style)
        self.set_ups: dict[str, list[Equality]] = {}
        """By name, its equations with the numbers in them; filled by `sections`."""

    @classmethod
    def in_numbers(
        cls, variant: Variant, part: Part, names: Sequence[str], style: Style
    ) -> Derivation:
        known = found_before(variant, part)
        model = variant.problem.model
        near = [*names, *(n for name in names for n in _through_lets(variant, name))]
        near += [name for name in model.upstream(*names) if name in known]
        per_area = prefers_radiosity(variant, near, style)
        return cls(Restatement(variant, names, known, per_area), part, names, style, numbers=True)

    def sections(self) -> list[Section]:
        plan = self.plan
        sections = [*self._topics(plan.before), *self._exchange(), *self._topics(plan.after)]
        sections = [section for section in sections if section.lines]
        if self.numbers:
            sections[:0] = known_section(self.restatement, self.part, plan.inputs, sections)
        return sections

    def caption(self, equation: Equation) -> list[Working]:
        text = caption(self.problem, equation, self.style)
        return [f"{text}{'.' if ':' in text or '=' in text else ':'}"] if text else []

    def _topics(self, blocks: list[Block]) -> Iterator[Section]:
        for topic, group in groupby(blocks, self.plan.topic):
            equations = [block.equations[0] for block in group]
            if topic == Topic.LET:
                yield from (self._let(e) for e in equations if not self._is_bare_key(e))
            elif topic == Topic.VIEWS:
                yield Section(_TITLES[topic], list(self._view_factors(equations)))
            else:
                kinds = {equation.kind for equation in equations}
                lengths = "Lengths and areas" if "A" in kinds else "Lengths"
                yield Section(lengths if "let" in kinds else _TITLES[topic], self._plain(equations))

    @staticmethod
    def _is_bare_key(equation: Equation) -> bool:
        return equation.kind == "key" and size(equation.right) <= 2

    def _let(self, equation: Equation) -> Section:
        if equation.kind == "key":
            return Section("What is asked for", self._worked(equation, equation.right))
        label = self.problem.label(equation.subject)
        title = capital(label) or f"Find {typeset_name(equation.subject, self.style)}"
        return Section(title, self._worked(equation))

    def _worked(self, equation: Equation, subject: Expression | None = None) -> list[Working]:
        subject = subject or Name(equation.subject)
        if not self.numbers:
            laws, right = self.inserter.in_symbols(equation.right)
            return [*laws, equal(subject, right)]
        lines = self.inserter.lines(subject, equation.right)
        self._keep_set_up(equation.subject, lines)
        return lines

    def _keep_set_up(self, name: str, lines: list[Working]) -> None:
        self.set_ups[name] = [line for line in lines if isinstance(line, Equality)]

    def _plain(self, equations: list[Equation]) -> list[Working]:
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
            lines += self._worked(equation.with_right(Name(first)) if is_repeat else equation)
        return lines

    def _view_factors(self, equations: list[Equation]) -> Iterator[Working]:
        whole = [e for e in equations if self._is_whole(e)]
        if len(whole) > 1:
            pairs = [self.problem.quantities[equation.subject] for equation in whole]
            sights = listed(f"{pair.surface} sees only {pair.target}" for pair in pairs)
            yield f"Surface {sights}:"
            yield equal(*(Name(equation.subject) for equation in whole), ONE)
        listed_before: set[object] = set()
        for equation in (e for e in equations if len(whole) < 2 or e not in whole):
            premises = [each for each in equation.premises if each not in listed_before]
            if equation.rule == "system" and premises:
                listed_before.update(premises)
                yield "No rule gives the next factor alone, so take these together:"
                yield from (equal(each.left, each.right) for each in premises)
            yield from self.caption(equation)
            yield from self._worked(equation)

    def _is_whole(self, equation: Equation) -> bool:
        right = equation.right
        if isinstance(right, Name) and right.id in self.plan.names:
            return self._is_whole(self.restatement.model.equations[right.id])
        return right == ONE

    def staged(self) -> tuple[list[Equation], list[Equation]]:
        """The exchange in symbols: its balances, and the terms in them."""
        equations = [e for block in self.plan.core for e in block.equations]
        equations = [e for e in equations if not self._is_passing(e)]
        inner = {n for e in equations if e.kind in ("balance", "Qsup") for n in e.needs}
        if any(equation.kind == "balance" and equation.premises for equation in equations):
            inner -= {e.subject for e in equations if size(e.right) <= 2}
        balances = [
            e
            for e in equations
            if e.kind in ("balance", "Qsup", "T") or (e.kind == "Qnet" and e.subject not in inner)
        ]
        return balances, [equation for equation in equations if equation not in balances]

    def _is_passing(self, equation: Equation) -> bool:
        if not self.numbers or self.restatement.model.blocks.of(equation.subject).is_coupled:
            return False
        follows = any(n in self.plan.names for n in equation.needs if self._is_core(n))
        return follows and size(equation.right) <= _PASSING and equation.kind != "Qsup"

    def _is_core(self, name: str) -> bool:
        return any(e.subject == name for block in self.plan.core for e in block.equations)

    def _exchange(self) -> Iterator[Section]:
        if not self.plan.core:
            return
        balances, terms = self.staged()
        first = (*balances, *terms)[0]
        title = SET_UP if balances else capital(MEANINGS.get(first.kind, TERMS))
        notes = self._notes()
        defined = self._plain([block.equations[0] for block in self.plan.terms])
        if len(self.plan.core) == 1 and not self.plan.core[0].is_coupled and self.numbers:
            if not any(block.equations[0].rule for block in self.plan.terms):
                title = capital(MEANINGS.get(first.kind, title))
                yield Section(title, [*defined, *self.caption(first), *self._worked(first), *notes])
                return
        if balances:
            yield Section(title, [*self._in_symbols(balances), *notes])
            yield Section(TERMS, [*self._in_symbols(terms), *defined])
        else:
            yield Section(title, [*self._in_symbols(terms), *notes, *defined])
        if self.numbers:
            yield Section(SOLVE, [line for block in self.plan.core for line in self._solved(block)])

    def _notes(self) -> list[Working]:
        equations = [e for block in self.plan.core for e in block.equations]
        spelling, scene = self.restatement.spelling, self.problem.scene
        greys = [n for e in equations for n in self.restatement.grey.get(e.subject, ())]
        notes: list[Working] = []
        if scene and any("eps" in "".join(names_in(spelling[name])) for name in greys):
            where = "In each band" if len(scene.spectrum.bands) > 1 else "For a grey body"
            notes.append(f"{where}, α = ε by Kirchhoff's law.")
        powers = [e.subject for e in equations if e.kind in ("Q", "Qnet", "Qsup")]
        if powers and (dimension := self.problem.dimensions[powers[0]]) in _PER:
            notes.append(_PER[dimension])
        return [" ".join(map(str, notes))] if notes else []

    def _in_symbols(self, equations: list[Equation]) -> Iterator[Working]:
        for equation in equations:
            yield from self.caption(equation)
            left, right = sides_of(equation)
            laws, right = self.inserter.in_symbols(right)
            yield from (equal(left, right), *laws)

    def _solved(self, block: Block) -> list[Working]:
        equation = block.equations[0]
        if not block.is_coupled:
            if self._is_passing(equation):
                return [*(self.caption(equation) if equation.rule else ()), *self._worked(equation)]
            worked = self.inserter.worked(Name(equation.subject), equation.right)
            self._keep_set_up(equation.subject, [worked.in_numbers()])
            return [*worked.before, worked.in_numbers()]
        system = System(block, self.inserter)
        outside = [other for other in self.plan.blocks if other is not block]
        wanted = {*self.names, *(name for other in outside for name in other.needs)}
        later = [e for e in system.others if e.subject in wanted]
        wanted.update(name for e in later for name in names_in(system.inlined(e.right)))
        if formula := system.rearranged():
            sought = system.unknowns[0]
            lines: list[Working] = [f"Solve for {typeset_name(sought, self.style)}:"]
            lines += self._worked(Equation(sought, formula))
        else:
            rows = system.set_up()
            self.set_ups |= dict.fromkeys(system.unknowns, rows)
            unshown = asked_by(self.restatement.variant, self.part).keys() - wanted
            lines = [*system.preliminaries(), *rows, *system.solution(unshown)]
        for other in later:
            lines += self._worked(other.with_right(system.inlined(other.right)))
        return lines


def _through_lets(variant: Variant, name: str) -> Iterator[str]:
    equation = variant.problem.model.equations.get(name)
    for need in equation.needs if equation and equation.kind in ("let", "key") else ():
        yield need
        yield from _through_lets(variant, need)

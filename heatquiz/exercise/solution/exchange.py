"""The exchange of heat by the three-step method: set up, define the terms, insert and solve."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from heatquiz.exercise.solution.captions import capital
from heatquiz.exercise.solution.page import Table
from heatquiz.exercise.solution.pen import Pen
from heatquiz.exercise.solution.plan import Plan
from heatquiz.exercise.solution.resistances import RESISTANCE
from heatquiz.exercise.solution.systems import System, sides_of
from heatquiz.exercise.solution.working import Section, Working, equal, size
from heatquiz.notation.algebra import signed_terms
from heatquiz.notation.dimension import FLUX, LENGTH, POWER
from heatquiz.notation.tree import Name, Quotient, names_in, walk
from heatquiz.notation.typeset import typeset_name
from heatquiz.scene.blocks import Block
from heatquiz.scene.equation import Equation
from heatquiz.scene.flows import SIGMA
from heatquiz.scene.naming import MEANINGS
from heatquiz.words import listed

SET_UP, TERMS = "Set up the balance", "Define the terms"
_PER = {FLUX: "All flows are per square metre.", POWER / LENGTH: "All flows are per metre."}
_PASSING = 4
"""The size of an equation that is only a step on the way, such as Q = A J."""
_WIDEST_DIAGRAM = 70


class Exchange:
    def __init__(self, pen: Pen, plan: Plan, withheld: Collection[str]) -> None:
        """`withheld` values are shown only where the page goes on to use them."""
        self._pen, self._plan, self._withheld = pen, plan, withheld
        self._equations = [equation for block in plan.core for equation in block.equations]
        staged = [equation for equation in self._equations if not self._is_passing(equation)]
        inner = {n for e in staged if e.kind in ("balance", "Qsup") for n in e.needs}
        inner -= {equation.subject for equation in staged if size(equation.right) <= 2}
        self.balances = [
            e
            for e in staged
            if e.kind in ("balance", "Qsup", "T") or (e.kind == "Qnet" and e.subject not in inner)
        ]
        self.terms = [equation for equation in staged if equation not in self.balances]

    def _is_passing(self, equation: Equation) -> bool:
        block = self._pen.restatement.model.blocks.of(equation.subject)
        if not self._pen.numbers or block.is_coupled or equation.kind == "Qsup":
            return False
        follows = any(other.subject in equation.needs for other in self._equations)
        return follows and size(equation.right) <= _PASSING

    def sections(self) -> Iterator[Section]:
        pen, plan = self._pen, self._plan
        if not plan.core:
            return
        first, notes = (*self.balances, *self.terms)[0], self._notes()
        own_title = capital(MEANINGS.get(first.kind, SET_UP))
        properties = [block.equations[0] for block in plan.terms]
        defined = pen.listing(properties)
        is_one_line = len(self._equations) == 1 and not plan.core[0].is_coupled
        if is_one_line and all(equation.kind != RESISTANCE for equation in properties):
            yield Section(own_title, [*defined, *pen.caption(first), *pen.worked(first), *notes])
            return
        if self.balances:
            yield Section(SET_UP, [*self._in_symbols(self.balances), *notes])
            yield Section(TERMS, [*self._in_symbols(self.terms), *defined])
        else:
            yield Section(own_title, [*self._in_symbols(self.terms), *notes, *defined])
        if pen.numbers:
            yield Section("Insert and solve", [x for b in plan.core for x in self._solved(b)])

    def _notes(self) -> list[Working]:
        restatement, problem = self._pen.restatement, self._pen.problem
        greys = [n for e in self._equations for n in restatement.grey.get(e.subject, ())]
        written = [symbol for name in greys for symbol in names_in(restatement.spelling[name])]
        notes = self._whole_views()
        if problem.scene and any(symbol.startswith("eps") for symbol in written):
            where = "Within a band" if len(problem.scene.spectrum.bands) > 1 else "For a grey body"
            notes.append(f"{where}, α = ε by Kirchhoff's law.")
        powers = [e.subject for e in self._equations if e.kind in ("Q", "Qnet", "Qsup")]
        if powers and (dimension := problem.dimensions[powers[0]]) in _PER:
            notes.append(_PER[dimension])
        return [" ".join(notes)] if notes else []

    def _whole_views(self) -> list[str]:
        """Why some view factors do not stand in the equations."""
        pen = self._pen
        equations = (e for block in (*self._plan.core, *self._plan.terms) for e in block.equations)
        left_out = (n for e in equations for n in pen.restatement.whole_views.get(e.subject, ()))
        if not (names := sorted(set(left_out))):
            return []
        factors = listed(typeset_name(name, pen.style) for name in names)
        if len(names) > 1:
            return [f"{factors} are 1, since each of these surfaces sees just one other."]
        pair = pen.problem.quantities[names[0]]
        target = "itself" if pair.target == pair.surface else pair.target
        return [f"Surface {pair.surface} sees only {target}, so {factors} = 1."]

    def _in_symbols(self, equations: list[Equation]) -> Iterator[Working]:
        for equation in equations:
            left, right = sides_of(equation)
            laws, right = self._pen.inserter.in_symbols(right)
            yield from self._pen.caption(equation)
            if isinstance(right, Quotient):
                yield from self._diagram(right)
            yield from (equal(left, right), *laws)

    def _diagram(self, law: Quotient) -> Iterator[Table]:
        """The resistances in series, if that is what the law divides by."""
        equations, style = self._pen.restatement.model.equations, self._pen.style
        terms = signed_terms(law.bottom)
        names = [term.id for term in terms if isinstance(term, Name) and term.id in equations]
        names = [name for name in names if equations[name].kind == RESISTANCE]
        if len(names) == len(terms) > 1 and SIGMA in walk(law.top):
            node, wire = ("o", "--") if style.ascii else ("●", "──")
            parts = (f"{wire}[{typeset_name(name, style)}]{wire}{node}" for name in names)
            if len(row := node + "".join(parts)) <= _WIDEST_DIAGRAM:
                yield Table((row,))

    def _solved(self, block: Block) -> list[Working]:
        pen, equation = self._pen, block.equations[0]
        if block.is_coupled:
            return self._solved_together(block)
        if self._is_passing(equation):
            return [*(pen.caption(equation) if equation.rule else ()), *pen.worked(equation)]
        worked = pen.inserter.worked(Name(equation.subject), equation.right)
        pen.set_ups[equation.subject] = [worked.in_numbers()]
        return [*worked.before, worked.in_numbers()]

    def _solved_together(self, block: Block) -> list[Working]:
        pen, system = self._pen, System(block, self._pen.inserter)
        outside = [other for other in self._plan.blocks if other is not block]
        wanted = {*self._plan.sought, *(name for other in outside for name in other.needs)}
        later = [
            e.with_right(system.inlined(e.right)) for e in system.others if e.subject in wanted
        ]
        wanted.update(name for equation in later for name in equation.needs)
        if formula := system.rearranged():
            sought = system.unknowns[0]
            lines: list[Working] = [f"Solve for {typeset_name(sought, pen.style)}:"]
            lines += pen.worked(Equation(sought, formula))
        else:
            rows = system.set_up()
            collected = [equal(row.sides[0], row.sides[-1]) for row in rows]
            pen.set_ups |= dict.fromkeys(system.unknowns, collected)
            lines = [*system.preliminaries(), "Insert the numbers, and collect like terms:", *rows]
            lines += system.solution([name for name in self._withheld if name not in wanted])
        return lines + [line for equation in later for line in pen.worked(equation)]

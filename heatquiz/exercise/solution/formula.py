"""The derivation of a part that asks for a formula, and its hints."""

from __future__ import annotations

from collections.abc import Iterator

from heatquiz.exercise.closed_form import formula_for
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.solution.captions import listed, sources
from heatquiz.exercise.solution.derivation import Derivation, prefers_radiosity
from heatquiz.exercise.solution.ladder import Ladder
from heatquiz.exercise.solution.outline import outline
from heatquiz.exercise.solution.page import Solution
from heatquiz.exercise.solution.restatement import Restatement
from heatquiz.exercise.solution.systems import System
from heatquiz.exercise.solution.typesetting import Typesetter
from heatquiz.exercise.solution.working import Section, Working, equal, size
from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Expression, Name, names_in, substitute
from heatquiz.notation.typeset import typeset, typeset_name

_LONGEST_INSERTED = 70


def solution(variant: Variant, part: FormulaPart, style: Style) -> Solution:
    derivation, answer = _derivation(variant, part, style), formula_for(variant.problem, part)
    sections = derivation.sections()
    asked = (part.answer,) if size(part.answer) <= 3 else ()
    closing = _closing(derivation, asked, answer, sections)
    if closing or not sections:
        sections.append(Section("Insert and rearrange", closing or [equal(*asked, answer)]))
    typesetter = Typesetter(derivation.restatement, style)
    return Solution(typesetter.steps(sections), typesetter.chain(equal(*asked, answer)))


def hints(variant: Variant, part: FormulaPart, style: Style) -> Iterator[str]:
    ladder = Ladder(_derivation(variant, part, style))
    answer, goal = formula_for(variant.problem, part), ladder.goal
    lit_by = sources(goal.right) if goal else []
    yield ladder.idea() + (f" Radiation arrives from {listed(lit_by)}." if lit_by else "")
    usable = {*part.symbols}
    steps = [
        line
        for line in ladder.in_symbols()
        if not (
            goal and line.sides[0] == Name(goal.subject) and usable >= {*names_in(line.sides[-1])}
        )
        and len(line.sides) > 1
    ]
    if goal and (goal.implicit or not usable >= {*goal.needs}):
        yield ladder.written("Start from:", steps)
    elif names := names_in(answer):
        yield f"One way to write it uses {listed(typeset_name(name, style) for name in names)}."
    if shape := outline(answer):
        asked = (part.answer,) if size(part.answer) <= 3 and part.answer != answer else ()
        yield ladder.written("It has this shape:", [equal(*asked, shape)])


def _derivation(variant: Variant, part: FormulaPart, style: Style) -> Derivation:
    """The allowed symbols are not derived, but for the one that is asked for."""
    asked = names_in(part.answer)
    known = [name for name in part.symbols if not (part.named and name in asked)]
    per_area = prefers_radiosity(variant, (*asked, *part.symbols), style)
    restatement = Restatement(variant, [part.key_name], known, per_area, part.symbols)
    return Derivation(restatement, part, [part.key_name], style, numbers=False)


def _closing(
    derivation: Derivation,
    asked: tuple[Expression, ...],
    answer: Expression,
    sections: list[Section],
) -> list[Working]:
    """From the equations in symbols to the model answer, unless they have reached it already."""
    style = derivation.style
    shown = {
        typeset(line.sides[-1], style)
        for section in sections
        for line in section.lines
        if not isinstance(line, str) and hasattr(line, "sides")
    }
    if typeset(answer, style) in shown:
        return []
    formulas: dict[str, Expression] = {}
    lines: list[Working] = []
    for block in derivation.plan.blocks:
        equation = block.equations[0]
        if not block.is_coupled:
            opened = derivation.inserter.in_symbols(equation.right)[1]
            formulas[equation.subject] = substitute(opened, formulas)
            continue
        system = System(block, derivation.inserter)
        sought = listed(typeset_name(name, style) for name in system.unknowns)
        if (formula := system.rearranged()) is None:
            how = (
                f"Put one equation into another until only one of {sought} is left. That leads to:"
            )
            return [*lines, how, equal(*asked, answer)]
        lines += [f"Solve for {sought}:", equal(Name(system.unknowns[0]), formula)]
        formulas[system.unknowns[0]] = substitute(formula, formulas)
        for other in system.others:
            formulas[other.subject] = substitute(system.inlined(other.right), formulas)
    inserted = formulas[derivation.names[0]]
    last = lines[-1] if lines else None
    if last is not None and hasattr(last, "sides") and last.sides[-1] == inserted:
        lines[-1] = equal(*last.sides, answer)
        return lines
    middle = (inserted,) if size(inserted) <= _LONGEST_INSERTED else ()
    return [*lines, "In the symbols that are allowed:", equal(*asked, *middle, answer)]

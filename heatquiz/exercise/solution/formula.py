"""The derivation of a part that asks for a formula, and its hints."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from heatquiz.exercise.closed_form import formula_for, nearest
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.solution.captions import NO_MODEL_ANSWER, sources
from heatquiz.exercise.solution.derivation import Derivation, prefers_radiosity
from heatquiz.exercise.solution.ladder import Ladder
from heatquiz.exercise.solution.outline import outline
from heatquiz.exercise.solution.page import Solution
from heatquiz.exercise.solution.pen import Pen
from heatquiz.exercise.solution.rearranging import inserted_into
from heatquiz.exercise.solution.restatement import Restatement
from heatquiz.exercise.solution.systems import System
from heatquiz.exercise.solution.typesetting import Typesetter
from heatquiz.exercise.solution.working import Section, Working, ends_in, equal, reads_like, size
from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Call, Expression, Name, names_in, substitute, walk
from heatquiz.notation.typeset import typeset_name
from heatquiz.words import listed

_LONGEST_INSERTED = 70


def solution(variant: Variant, part: FormulaPart, style: Style) -> Solution:
    derivation, (answer, can_be_typed) = _derivation(variant, part, style), _answer(variant, part)
    sections = derivation.sections()
    asked = _asked(part)
    if not can_be_typed:
        sections.append(Section("The key", [NO_MODEL_ANSWER]))
    elif not (sections and ends_in(sections[-1].lines, answer)):
        sections.append(Section("Insert and rearrange", _closing(derivation, asked, answer)))
    typesetter = Typesetter(derivation.restatement, style)
    return Solution(typesetter.steps(sections), typesetter.chain(equal(*asked, answer)))


def hints(variant: Variant, part: FormulaPart, style: Style) -> Iterator[str]:
    ladder = Ladder(_derivation(variant, part, style))
    (answer, can_be_typed), goal = _answer(variant, part), ladder.goal
    lit_by = sources(goal.right) if goal else []
    yield ladder.idea() + (f" Radiation arrives from {listed(lit_by)}." if lit_by else "")
    start = ladder.in_symbols(goal) if goal else None
    if goal and start and (goal.implicit or not _is_an_answer(start.sides[-1], part)):
        task = ", and work it into the allowed symbols" if can_be_typed else ""
        yield ladder.written(f"Start from this{task}:", [start])
    elif len(names := names_in(answer)) > 1:
        yield f"One way to write it uses {listed(typeset_name(name, style) for name in names)}."
    if shape := outline(answer):
        yield ladder.written("It has this shape:", [equal(*_asked(part), shape)])


def _answer(variant: Variant, part: FormulaPart) -> tuple[Expression, bool]:
    return nearest(lambda: formula_for(variant.problem, part))


def _is_an_answer(tree: Expression, part: FormulaPart) -> bool:
    return {*part.symbols} >= {*names_in(tree)} and not _has_integral(tree)


def _has_integral(tree: Expression) -> bool:
    return any(isinstance(node, Call) and node.function == "integrate" for node in walk(tree))


def _asked(part: FormulaPart) -> tuple[Expression, ...]:
    return (part.answer,) if part.named else ()


def _derivation(variant: Variant, part: FormulaPart, style: Style) -> Derivation:
    """The allowed symbols are not derived, but for the one that is asked for."""
    asked = names_in(part.answer)
    known = [name for name in part.symbols if not (part.named and name in asked)]
    per_area = prefers_radiosity(variant, style, asked, part.symbols)
    restatement = Restatement(variant, [part.key_name], known, per_area, part.symbols)
    return Derivation(Pen(restatement, style, numbers=False), part, [part.key_name])


def _closing(
    derivation: Derivation, asked: Sequence[Expression], answer: Expression
) -> list[Working]:
    """From the equations in symbols to the model answer."""
    pen = derivation.pen
    formulas: dict[str, Expression] = {}
    lines: list[Working] = []
    for block in derivation.plan.blocks:
        equation = block.equations[0]
        if not block.is_coupled:
            opened = pen.inserter.in_symbols(equation.right)[1]
            formulas[equation.subject] = inserted_into(opened, formulas)
            continue
        system = System(block, pen.inserter)
        sought = listed(typeset_name(name, pen.style) for name in system.unknowns)
        if (formula := system.rearranged()) is None:
            how = f"Put one equation into another to eliminate all but one of {sought}. That gives:"
            return [*lines, how, equal(*asked, answer)]
        lines += [f"Solve for {sought}:", equal(Name(system.unknowns[0]), formula)]
        formulas[system.unknowns[0]] = inserted_into(formula, formulas)
        for other in system.others:
            formulas[other.subject] = substitute(system.inlined(other.right), formulas)
    inserted = formulas[derivation.plan.sought[0]]
    if ends_in(lines, answer):
        return lines
    is_step = size(inserted) <= _LONGEST_INSERTED and not reads_like(inserted, answer)
    middle = (inserted,) if is_step and not ends_in(lines, inserted) else ()
    lead = "Integrated, in" if _has_integral(inserted) else "In"
    return [*lines, f"{lead} the symbols that are allowed:", equal(*asked, *middle, answer)]

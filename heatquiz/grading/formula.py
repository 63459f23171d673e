"""Marking a formula: it is right if it equals the key on physically consistent states."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import islice

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.problem import Problem
from heatquiz.exercise.states import STATES, states_of
from heatquiz.exercise.variant import Variant
from heatquiz.grading.agreement import Claim
from heatquiz.grading.mistakes.catalogue import SIGN
from heatquiz.grading.mistakes.diagnosis import mistaken_states
from heatquiz.grading.mistakes.repairs import repairs
from heatquiz.grading.symbols import (
    dimension_verdict,
    refuse_if_valueless,
    vocabulary_of,
    with_authors_constants,
)
from heatquiz.grading.verdict import CORRECT, Verdict, wrong
from heatquiz.notation.checking import dimension_of
from heatquiz.notation.reader import read_formula
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Expression, Name, names_in
from heatquiz.notation.typeset import to_text, typeset
from heatquiz.scene.errors import SceneError
from heatquiz.scene.model import State

_SAYS_NOTHING = "That only repeats what is asked for. Write what it is made up of."


def read(variant: Variant, part: FormulaPart, text: str, style: Style) -> tuple[Expression, str]:
    asked = part.named[0] if part.named and part.named[1] > 0 else None
    tree = read_formula(text, vocabulary_of(variant.problem, part.symbols, asked))
    refuse_if_valueless(tree, text)
    return tree, typeset(tree, style)


def judge(
    variant: Variant, part: FormulaPart, answer: Expression, earlier: Mapping[str, str]
) -> Verdict:
    problem, key = variant.problem, Name(part.key_name)
    claim = Claim(answer, key)

    def always(claim: Claim) -> bool:
        return claim.holds_on(islice(_usable_states(problem, part, names_in(answer)), STATES))

    if always(claim):
        return wrong(_SAYS_NOTHING) if _only_repeats(variant, part, answer) else CORRECT
    as_authored = with_authors_constants(answer, problem)
    if as_authored is not answer and always(Claim(as_authored, key)):
        return CORRECT
    for mistake in part.mistakes:
        if always(Claim(answer, mistake.answer)):
            return wrong(variant.fill(mistake.feedback), mistake.id)
    for known, repaired in repairs(problem, claim):
        if always(repaired):
            return wrong(known.feedback, known.id)
    for known, states in mistaken_states(problem, part, names_in(answer)):
        if claim.holds_on(states):
            return wrong(known.feedback, known.id)
    if any(map(always, claim.with_one_sign_changed(("left",)))):
        return wrong(SIGN.feedback, SIGN.id)
    wanted = dimension_of(part.answer, problem.dimensions)
    return dimension_verdict(problem, answer, wanted, problem.dimensions) or wrong()


def _only_repeats(variant: Variant, part: FormulaPart, answer: Expression) -> bool:
    """A concave surface's brightness is among the symbols of its own formula."""
    name = part.named[0] if part.named else ""
    is_result = name in part.symbols and name in variant.problem.model.equations
    return is_result and Claim(answer, part.answer).is_identity()


def _usable_states(problem: Problem, part: FormulaPart, names: tuple[str, ...]) -> Iterator[State]:
    """Those in which the key and these names have values."""
    usable = False
    for state in states_of(problem):
        try:
            for name in (part.key_name, *names):
                state[name]
        except HeatQuizError:
            continue
        usable = True
        yield state
    if not usable:
        raise SceneError(f"Part {part.id} cannot be marked: its key or a symbol has no value.")


def model_answer(variant: Variant, part: FormulaPart) -> str:
    from heatquiz.exercise.closed_form import formula_for

    return to_text(formula_for(variant.problem, part))

"""Marking an energy balance: it holds whenever the body is in balance, and fails when it is not."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import islice, tee

from heatquiz.exercise.balance_states import Balancing, balancing_for, body_balancing
from heatquiz.exercise.parts.balance import BalancePart
from heatquiz.exercise.problem import Problem
from heatquiz.exercise.states import states_of
from heatquiz.exercise.variant import Variant
from heatquiz.grading.agreement import Claim
from heatquiz.grading.mistakes.catalogue import SIGN, Mistake
from heatquiz.grading.mistakes.diagnosis import authored_balances, mistaken_balances
from heatquiz.grading.mistakes.repairs import repairs
from heatquiz.grading.symbols import (
    dimension_verdict,
    refuse_if_valueless,
    vocabulary_of,
    with_authors_constants,
)
from heatquiz.grading.verdict import CORRECT, Verdict, wrong
from heatquiz.notation.reader import read_equation
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Power, Relation, Sum, names_in, walk
from heatquiz.notation.typeset import to_text, typeset
from heatquiz.scene.errors import SceneError

_SAYS_NOTHING = "That is true of any numbers, so it says nothing about the flows of energy here."
_DEFINITION = (
    "That is true whether or not there is a balance: it is a definition, like that of a surface "
    "brightness, or a rule of geometry. Set what comes in equal to what goes out."
)
_FINAL_STATE_ONLY = (
    "That is true in the steady state, but only because other bodies are in balance too. Count "
    "just the flows that enter and leave this one."
)


def read(variant: Variant, part: BalancePart, text: str, style: Style) -> tuple[Relation, str]:
    equation = read_equation(text, vocabulary_of(variant.problem, part.symbols, None))
    refuse_if_valueless(equation, text)
    return equation, typeset(equation, style)


def judge(
    variant: Variant, part: BalancePart, answer: Relation, earlier: Mapping[str, str]
) -> Verdict:
    problem, claim = variant.problem, Claim(answer.left, answer.right)
    balancing = balancing_for(problem, part)
    if not balancing.balanced:
        raise SceneError(f"Part {part.id} cannot be marked: its balance holds in no state.")
    if _is_balance(claim, balancing):
        return CORRECT
    if claim.holds_on(balancing.balanced):
        return wrong(_SAYS_NOTHING if claim.is_identity() else _DEFINITION)
    sides = [with_authors_constants(side, problem) for side in (answer.left, answer.right)]
    if sides != [answer.left, answer.right] and _is_balance(Claim(*sides), balancing):
        return CORRECT
    diagnosis = next(_diagnoses(variant, part, claim), None)
    # Between two surfaces, a balance without its convection is also that of the other surface.
    lacks_convection = diagnosis is not None and diagnosis.id == "convection-omitted"
    if not lacks_convection and (verdict := _true_of_others(problem, part, claim)):
        return verdict
    if diagnosis:
        return wrong(diagnosis.feedback, diagnosis.id)
    dimensions = {str(part.unknown): part.unknown_dimension, **problem.dimensions}
    return dimension_verdict(problem, answer, None, dimensions) or wrong(
        "That does not hold when the body is in balance. List each flow that enters or leaves it."
    )


def _is_balance(claim: Claim, balancing: Balancing) -> bool:
    return claim.holds_on(balancing.balanced) and not any(map(claim.holds, balancing.unbalanced))


def _diagnoses(variant: Variant, part: BalancePart, claim: Claim) -> Iterator[Mistake]:
    answer, balancing = Relation("=", claim.left, claim.right), balancing_for(variant.problem, part)
    yield from (m for m, states in authored_balances(variant, part) if claim.holds_on(states))
    for mistake, repaired in repairs(variant.problem, claim):
        if _is_balance(repaired, balancing):
            yield mistake
    for mistake, states in mistaken_balances(variant, part, names_in(answer)):
        states, again = tee(states)
        # What holds out of balance as well is a definition in the altered model, not its balance.
        if (
            _could_show(answer, mistake.id)
            and claim.holds_on(states)
            and not claim.holds(balancing.upset(next(again)))
        ):
            yield mistake
    if any(_is_balance(c, balancing) for c in claim.with_one_sign_changed(("left", "right"))):
        yield SIGN


def _could_show(answer: Relation, mistake: str) -> bool:
    """Many wrong balances have the root T₁ = T₂, but only one that raises a sum says (T₁ − T₂)⁴."""
    return mistake != "difference-to-the-fourth" or any(
        isinstance(node, Power) and isinstance(node.base, Sum) for node in walk(answer)
    )


def _true_of_others(problem: Problem, part: BalancePart, claim: Claim) -> Verdict | None:
    if problem.scene is None or part.body is None:
        return None
    is_true = claim.holds_on(islice(states_of(problem), 4))
    for name, body in problem.scene.bodies.items():
        is_candidate = name != part.body and (is_true or body.heat is None)
        if is_candidate and _is_balance(claim, body_balancing(problem, name, part.symbols)):
            return wrong(
                f"That is the balance of another body, {name}. Draw the control volume around "
                f"{part.body} and count what crosses it."
            )
    return wrong(_FINAL_STATE_ONLY) if is_true else None


def model_answer(variant: Variant, part: BalancePart) -> str:
    from heatquiz.exercise.closed_form import balance_for

    return to_text(balance_for(variant.problem, part))

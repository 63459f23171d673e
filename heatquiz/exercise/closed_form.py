"""Model answers: the key of a formula or a balance, in the symbols that its part allows."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import TypeVar, cast

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.balance_states import Balancing, balancing_for
from heatquiz.exercise.faults import NoClosedForm
from heatquiz.exercise.parts.balance import BalancePart
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.problem import Problem, kept_with_problem
from heatquiz.exercise.states import STATES, states_of
from heatquiz.exercise.symbolic.balances import divided_through, forms_of, without_common_factors
from heatquiz.exercise.symbolic.derivation import Derivation, Substitution
from heatquiz.exercise.symbolic.rational import Intractable
from heatquiz.exercise.symbolic.writing import size_of
from heatquiz.notation.algebra import add, subtract
from heatquiz.notation.errors import ReadError
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.grammar import is_too_large
from heatquiz.notation.reader import read_equation, read_formula
from heatquiz.notation.tree import Call, Expression, Name, Relation, names_in, substitute, walk
from heatquiz.notation.typeset import to_text
from heatquiz.notation.vocabulary import Vocabulary
from heatquiz.scene.magnitude import magnitude, rounding_through
from heatquiz.scene.model import State

Tree = TypeVar("Tree", bound=Expression)
_SHORT = 24
"""An answer of this size that follows the model is not worth trying to better."""
_DETOUR = 1.3
"""How much shorter an answer must be for each step that it strays from the model."""
_OUT_OF_REACH = {
    "integrate": "a student cannot type integrate, and HeatQuiz finds no formula for this "
    "integral; write its formula as the answer, or allow a let for it in `symbols`",
    "solve": "a student cannot type solve; write the root's formula as the answer, or allow a "
    "let for it in `symbols`",
}


def formula_for(problem: Problem, part: FormulaPart) -> Expression:
    return _formula(problem, part.id, part.answer, part.symbols)


def nearest(derive: Callable[[], Tree]) -> tuple[Tree, bool]:
    """The model answer and True; where there is none, the key as it stands and False."""
    try:
        return derive(), True
    except NoClosedForm as error:
        if error.key is None:
            raise
        return cast(Tree, error.key), False


def balance_for(problem: Problem, part: BalancePart) -> Relation:
    subject = part.body or part.answer
    assert subject is not None
    return _balance(problem, balancing_for(problem, part), part.id, subject, part.symbols)


@kept_with_problem
def _formula(
    problem: Problem, part_id: str, answer: Expression, symbols: tuple[str, ...]
) -> Expression:
    states = list(islice(_having(states_of(problem), (*names_in(answer), *symbols)), STATES))
    if not states:
        states = list(islice(_having(states_of(problem), names_in(answer)), STATES))
    if not states:
        raise NoClosedForm(f"the answer to part {part_id} has no value; check the givens")
    derivation = Derivation(problem, problem.model, symbols, states)

    wanted = _unfolded(problem, answer, symbols)

    def attempts(way: Substitution, by_any_rule: bool) -> Iterator[tuple[float, Expression]]:
        yield 1.0, way.written(wanted, by_any_rule=by_any_rule)

    def is_right(tree: Expression) -> bool:
        if tree == answer != wanted:
            return False
        typed = read_formula(to_text(tree), Vocabulary(symbols))
        return all(_agree(typed, answer, state) for state in states)

    return _best(problem, derivation, attempts, is_right, part_id, wanted)


def _unfolded(problem: Problem, answer: Expression, symbols: Sequence[str]) -> Expression:
    """The brightness of a concave surface is among its own symbols, but is no answer by itself."""
    if isinstance(answer, Name) and answer.id in symbols:
        equation = problem.model.equations.get(answer.id)
        if equation and not equation.implicit:
            # A radiosity is only the brightness per area, so that is unfolded as well.
            needed = (problem.model.equations.get(name) for name in equation.needs)
            inner = {e.subject: e.right for e in needed if e and e.kind == "Q"}
            return substitute(equation.right, inner) if equation.kind == "J" else equation.right
    return answer


@kept_with_problem
def _balance(
    problem: Problem,
    balancing: Balancing,
    part_id: str,
    subject: str | Relation,
    symbols: tuple[str, ...],
) -> Relation:
    balanced, unbalanced = balancing.balanced, balancing.unbalanced
    if not balanced:
        raise NoClosedForm(f"the balance of part {part_id} holds in no state; check its signs")
    # Out of balance, no step of the derivation can use the very balance that it is to write.
    loose = balancing.model.replaced(inputs=(balancing.unknown,))
    derivation = Derivation(problem, loose, symbols, unbalanced)
    forms = [(1.0, subject)] if isinstance(subject, Relation) else forms_of(balancing, subject)

    def attempts(way: Substitution, by_any_rule: bool) -> Iterator[tuple[float, Relation]]:
        written = partial(way.written, by_any_rule=by_any_rule)
        for weight, form in forms:
            # One form may be out of reach while the next is short.
            with suppress(Intractable):
                sides = Relation("=", written(form.left), written(form.right))
                equation = divided_through(derivation, sides)
                yield weight, equation
                if any(map(derivation.is_unwanted, names_in(equation))):
                    whole = written(subtract(form.left, form.right))
                    yield weight * _DETOUR, without_common_factors(derivation.ring, whole, balanced)

    def is_right(tree: Relation) -> bool:
        typed = read_equation(to_text(tree), Vocabulary(symbols))
        holds = [_agree(typed.left, typed.right, state) for state in (*balanced, *unbalanced)]
        return all(holds[: len(balanced)]) and not any(holds[len(balanced) :])

    return _best(problem, derivation, attempts, is_right, part_id, forms[0][1])


def _best(
    problem: Problem,
    derivation: Derivation,
    attempts: Callable[[Substitution, bool], Iterable[tuple[float, Tree]]],
    is_right: Callable[[Tree], bool],
    part_id: str,
    stated: Tree,
) -> Tree:
    """The shortest attempt that uses only the symbols and is right when typed.

    `stated` is the key as the model has it, for the error to carry if no attempt comes nearer.
    """
    tried: list[Tree] = []
    found: list[tuple[float, Tree]] = []
    lacking: list[list[str]] = []
    reason = "it would be too long to type; allow symbols for intermediate results"
    for by_any_rule in (False, True):
        for strayed, way in enumerate(derivation.ways()):
            try:
                for weight, tree in attempts(way, by_any_rule):
                    tried.append(tree)
                    if missing := list(filter(derivation.is_unwanted, names_in(tree))):
                        lacking.append(missing)
                    elif is_right(tree):
                        found.append((size_of(tree) * weight * _DETOUR**strayed, tree))
                    else:
                        tried.pop()
            except (Intractable, RecursionError):
                continue
            except ReadError as error:
                reason = f"a student could not type it ({error}); allow symbols for its parts"
                lacking.clear()
            if found and min(score for score, _ in found) <= _SHORT:
                break
        if found:
            return min(found, key=lambda entry: entry[0])[1]
    printable = (tree for tree in tried if not is_too_large(tree))
    key = next((t for t in printable if problem.dimensions.keys() >= {*names_in(t)}), stated)
    for call in (node for node in walk(key) if isinstance(node, Call)):
        reason = _OUT_OF_REACH.get(call.function, reason)
    for missing in lacking[:1]:
        names = [name for name in missing if name in problem.dimensions] or missing
        reason = f"it also needs {', '.join(names)}; add what is missing to `symbols`"
    message = f"the symbols of part {part_id} cannot express its answer: {reason}"
    raise NoClosedForm(message, key)


def _having(states: Iterable[State], names: Sequence[str]) -> Iterator[State]:
    for state in states:
        try:
            for name in names:
                state[name]
        except HeatQuizError:
            continue
        yield state


def _agree(left: Expression, right: Expression, state: State) -> bool:
    try:
        gap = abs(evaluate(subtract(left, right), state))
        allowed = 1e-10 * evaluate(magnitude(add(left, right)), state)
        if gap > allowed:
            allowed += rounding_through(state, add(left, right), up_to=gap)
        return bool(gap <= max(allowed, 1e-8 * abs(evaluate(right, state))))
    except (HeatQuizError, TypeError):
        return False

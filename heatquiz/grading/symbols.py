"""What formulas and balances share: vocabulary, the author's literals, and dimensions."""

from __future__ import annotations

import math
from collections.abc import Mapping

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.problem import Problem, kept_with_problem
from heatquiz.grading.mistakes.catalogue import WRONG_DIMENSION
from heatquiz.grading.verdict import Verdict, wrong
from heatquiz.notation.checking import dimension_of
from heatquiz.notation.dimension import Dimension, describe
from heatquiz.notation.errors import DimensionError, ReadError
from heatquiz.notation.evaluation import CONSTANTS, evaluate
from heatquiz.notation.tree import Expression, Name, Number, names_in, substitute, walk
from heatquiz.notation.vocabulary import Vocabulary


@kept_with_problem
def vocabulary_of(problem: Problem, symbols: tuple[str, ...], asked: str | None) -> Vocabulary:
    defined = tuple(name for name in problem.dimensions if name not in symbols)
    sought = (asked,) if asked else ()
    return Vocabulary(symbols, defined, sought, _radiosities(problem, (*symbols, *sought)))


def _radiosities(problem: Problem, names: tuple[str, ...]) -> tuple[tuple[str, str], ...]:
    """Where flows are per m², the J of one school is the Q of the other."""
    return tuple(
        (name, equation.right.id)
        for name, equation in problem.model.equations.items()
        if equation.kind == "J"
        and name not in names
        and isinstance(equation.right, Name)
        and equation.right.id in names
    )


@kept_with_problem
def _literals(problem: Problem) -> tuple[Number, ...]:
    nodes = (node for equation in problem.model.equations.values() for node in walk(equation.right))
    return tuple(node for node in nodes if isinstance(node, Number))


def with_authors_constants(tree: Expression, problem: Problem) -> Expression:
    """If the author wrote 3.14 for π, that is what the student's π stands for as well."""
    rounded: dict[str, Expression] = {
        name: Number(literal.value)
        for name, value in CONSTANTS.items()
        for literal in _literals(problem)
        if math.isclose(literal.value, value, rel_tol=1e-3)
    }
    return substitute(tree, rounded) if rounded else tree


def refuse_if_valueless(tree: Expression, text: str) -> None:
    """Plain arithmetic that fails, such as 1/0, is a slip of the finger and costs no try."""
    if not names_in(tree):
        try:
            evaluate(tree, {})
        except HeatQuizError as error:
            raise ReadError(str(error), 0, len(text)) from None


def dimension_verdict(
    problem: Problem,
    tree: Expression,
    wanted: Dimension | None,
    dimensions: Mapping[str, Dimension | None],
) -> Verdict | None:
    """Why a wrong answer cannot be right, if its dimensions alone show that."""
    facts = {literal.value for literal in _literals(problem) if literal.unit}
    # A number written into the scene is typed without its unit, and would mislead the check.
    if any(isinstance(node, Number) and node.value in facts for node in walk(tree)):
        return None
    try:
        found = dimension_of(tree, dimensions)
    except DimensionError as error:
        return wrong(f"The dimensions do not fit. {error}", WRONG_DIMENSION.id)
    if found is None or wanted is None or found == wanted:
        return None
    feedback = (
        f"Your formula gives {describe(found)}, but the question asks for {describe(wanted)}."
    )
    return wrong(feedback, WRONG_DIMENSION.id)

"""Drawing the givens of a problem until they meet its requirements."""

from __future__ import annotations

from collections.abc import Mapping

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.givens import DrawnGiven, Given, Measurement
from heatquiz.exercise.limits import MOST_REDRAWS
from heatquiz.exercise.lots import Lots
from heatquiz.exercise.problem import Problem
from heatquiz.notation.errors import EvaluationError
from heatquiz.notation.evaluation import Value, evaluate
from heatquiz.notation.tree import names_in
from heatquiz.scene.equation import Condition
from heatquiz.scene.errors import SceneError
from heatquiz.scene.model import State

_MOST_FAILED_EVALUATIONS = 60
"""A draw that cannot be evaluated may have used up a whole budget of work, so few are tried."""
_REDRAWS_AROUND_OVERRIDES = 200
_FEW_REDRAWS = 6

Draw = tuple[tuple[DrawnGiven, ...], State]


def draw_givens(problem: Problem, lots: Lots, overrides: Mapping[str, Value]) -> Draw:
    """The rows of the table and the state that they give.

    Overrides change as little else as they can. If they rule out a requirement, none is held to,
    since a value that was set may leave its range.
    """
    if not overrides:
        return _first_fit(problem, lots, {}, range(MOST_REDRAWS))[1]
    try:
        first = _first_fit(problem, lots, {}, range(MOST_REDRAWS))[0]
    except SceneError:
        first = 0
    try:
        tries = range(first, first + _REDRAWS_AROUND_OVERRIDES)
        return _first_fit(problem, lots, overrides, tries)[1]
    except SceneError:
        return _draw_once(problem, lots.within(first), overrides)


def is_easily_met(problem: Problem, lots: Lots) -> bool:
    """Whether one of the first few draws meets the requirements, so that `draw_givens` succeeds."""
    try:
        _first_fit(problem, lots, {}, range(_FEW_REDRAWS))
    except SceneError:
        return False
    return True


def _first_fit(
    problem: Problem, lots: Lots, overrides: Mapping[str, Value], tries: range
) -> tuple[int, Draw]:
    failed: list[Condition] = []
    errors: list[HeatQuizError] = []
    for number in tries:
        try:
            rows, state = _draw_once(problem, lots.within(number), overrides)
            unmet = next((need for need in problem.requirements if not need.holds(state)), None)
        except HeatQuizError as error:
            errors.append(error)
            if not problem.requirements or len(errors) > _MOST_FAILED_EVALUATIONS:
                raise
            continue
        if unmet is None:
            return number, (rows, state)
        failed.append(unmet)
        if not any(_varies(problem, name, overrides) for name in names_in(unmet.test)):
            break
    if not failed:
        raise errors[0]
    worst = max(problem.requirements, key=failed.count)
    raise SceneError(
        f"no draw meets the requirement {worst.message}; widen the ranges or loosen it", worst.where
    )


def _varies(problem: Problem, name: str, overrides: Mapping[str, Value]) -> bool:
    givens = (problem.givens.get(need) for need in problem.model.upstream(name))
    return any(g and g.name not in overrides and len(g.options) != 1 for g in givens)


def _draw_once(problem: Problem, lots: Lots, overrides: Mapping[str, Value]) -> Draw:
    rows: dict[str, DrawnGiven] = {}
    for name, given in problem.givens.items():
        if name in overrides:
            named = zip(given.options, given.names, strict=False)
            word = next((word for value, word in named if value == overrides[name]), None)
            rows[name] = DrawnGiven(given, overrides[name], word)
        elif given.measurement is None:
            index = lots.index(name, len(given.options)) if len(given.options) > 1 else 0
            word = given.names[index] if given.names else None
            rows[name] = DrawnGiven(given, given.options[index], word)
    state = problem.model.state({name: row.given.to_si(row.value) for name, row in rows.items()})
    for name, given in problem.givens.items():
        if name not in rows and given.measurement is not None:
            rows[name] = DrawnGiven(given, _measure(given, given.measurement, state, lots))
            state[name] = given.to_si(rows[name].value)
    return tuple(rows[name] for name, g in problem.givens.items() if not g.is_secret), state


def _measure(given: Given, measurement: Measurement, state: State, lots: Lots) -> Value:
    def reading(exact: float, place: int) -> float:
        shown = given.unit.from_si(exact, given.is_difference)
        return measurement.reading(shown, lots, f"{given.name}[{place}]")

    try:
        truth = evaluate(measurement.truth, state)
    except EvaluationError as error:
        raise SceneError(str(error), (given.heading, given.name, "measured")) from None
    if isinstance(truth, tuple):
        return tuple(reading(item, place) for place, item in enumerate(truth))
    return reading(truth, 0)

"""The solution of a part that asks for an energy balance, and its hints."""

from __future__ import annotations

from collections.abc import Iterator

from heatquiz.exercise.balance_states import balancing_for
from heatquiz.exercise.closed_form import balance_for, nearest
from heatquiz.exercise.parts.balance import BalancePart
from heatquiz.exercise.solution.captions import (
    FLOW_WORDS,
    NO_MODEL_ANSWER,
    body_in_words,
    capital,
    in_words,
    signed_flows,
    sources,
    uncapitalised,
)
from heatquiz.exercise.solution.derivation import Derivation, prefers_radiosity
from heatquiz.exercise.solution.exchange import SET_UP, TERMS
from heatquiz.exercise.solution.ladder import Ladder
from heatquiz.exercise.solution.outline import outline
from heatquiz.exercise.solution.page import Solution, Table
from heatquiz.exercise.solution.pen import Pen
from heatquiz.exercise.solution.rearranging import merged
from heatquiz.exercise.solution.restatement import Restatement
from heatquiz.exercise.solution.typesetting import Typesetter
from heatquiz.exercise.solution.working import GAP, Section, Working, equal, size
from heatquiz.exercise.variant import Variant
from heatquiz.notation.algebra import signed_terms
from heatquiz.notation.style import Style
from heatquiz.notation.tree import ZERO, Expression, Relation, names_in
from heatquiz.notation.typeset import typeset_name
from heatquiz.records import record
from heatquiz.scene.equation import Equation
from heatquiz.words import listed

_BALANCE = "?"
"""The name under which the balance joins the model."""
_INNER = (
    "Draw the boundary just under the surface of {}: the inner balance. Of the radiation, only "
    "what is absorbed comes in, and only what is emitted goes out."
)
_OUTER = (
    "Draw the boundary just outside {}: the outer balance. All the radiation that arrives comes "
    "in, and the whole surface brightness leaves."
)
_OF_GAS = "Draw the boundary round the gas {}. It gains what it absorbs, and loses what it emits."
_WRITTEN = "Draw the control volume, and set all that comes in equal to all that goes out."


@record
class _Balance:
    idea: str
    zero: Expression
    """What adds up to nothing."""
    answer: Relation
    can_be_typed: bool
    derivation: Derivation
    """Of the names in `zero` that the answer may not use."""


def solution(variant: Variant, part: BalancePart, style: Style) -> Solution:
    balance = _balance(variant, part, style)
    answer = equal(balance.answer.left, balance.answer.right)
    defined = [line for section in balance.derivation.sections() for line in section.lines]
    closing: list[Working] = []
    if part.answer is not None:
        stated = equal(part.answer.left, part.answer.right)
        first: list[Working] = [balance.idea, stated]
        defined = [*_legend(variant, part.answer, style), *defined]
    else:
        stated = equal(ZERO, merged(balance.zero))
        first = [f"{balance.idea} In the steady state,", Table((f"0 = {in_words(balance.zero)}",))]
        defined = [*_terms(balance.zero), *defined, *_shorthands(balance)]
        closing = [stated]
    if not balance.can_be_typed:
        closing.append(NO_MODEL_ANSWER)
    elif {*stated.sides} != {*answer.sides}:
        before = {name for side in stated.sides for name in names_in(side)}
        if not before.issuperset(names_in(balance.answer)):
            lead = "Rearranged, in the symbols that are allowed:"
        else:
            lead = "Rearranged:" if part.answer is not None else "As gains = losses:"
        closing += [lead, answer]
    steps = zip((SET_UP, TERMS, "Insert and rearrange"), (first, defined, closing), strict=True)
    typesetter = Typesetter(balance.derivation.restatement, style)
    sections = [Section(title, lines) for title, lines in steps if lines]
    return Solution(typesetter.steps(sections), typesetter.chain(answer))


def hints(variant: Variant, part: BalancePart, style: Style) -> Iterator[str]:
    balance = _balance(variant, part, style)
    yield balance.idea
    if part.answer is None:
        lit_by = sources(balance.zero)
        arrivals = f" Radiation arrives from {listed(lit_by)}." if lit_by else ""
        yield f"In words, 0 = {in_words(balance.zero)}.{arrivals}"
    else:
        symbols = listed(typeset_name(name, style) for name in names_in(balance.answer))
        count = len(signed_terms(balance.zero))
        yield f"One way to write it has {count} terms, and uses {symbols}."
    left, right = balance.answer.left, balance.answer.right
    if size(left) > size(right):
        left, right = right, left
    shape = equal(left, outline(right) or GAP)
    if names_in(left) or outline(right):
        yield Ladder(balance.derivation).written("It has this shape:", [shape])


def _balance(variant: Variant, part: BalancePart, style: Style) -> _Balance:
    problem = variant.problem
    answer, can_be_typed = nearest(lambda: balance_for(problem, part))
    # An irradiation that the answer does not use would hide where the radiation comes from.
    idle = {n for n, q in problem.quantities.items() if q.symbol == "G"} - {*names_in(answer)}
    known = [name for name in (*part.symbols, part.unknown) if name and name not in idle]
    if part.body is None or problem.flows is None:
        idea, equation = _WRITTEN, Equation(_BALANCE, part.equations()[0].right, "key")
    else:
        flows, heat = problem.flows, balancing_for(problem, part).heat
        body = flows.scene.bodies[part.body]
        own = [problem.quantities[n] for n in names_in(answer) if n in problem.quantities]
        emits = any(name in names_in(answer) for name in _temperatures(variant, part.body))
        is_outer = not emits and any(
            q.symbol in ("Q", "J") and q.surface in body.faces for q in own
        )
        zero = flows.outer_balance(body, heat) if is_outer else flows.balance(body, heat)
        idea = (_OUTER if is_outer else _INNER).format(body_in_words(body.name, body.faces))
        idea = idea if body.faces else _OF_GAS.format(body.name)
        equation = Equation(_BALANCE, zero, "Qsup", body.name)
        known += [flows.temperature(b).id for b, it in flows.scene.bodies.items() if it.heat]
    per_area = prefers_radiosity(variant, style, names_in(answer), part.symbols)
    restatement = Restatement(variant, (), known, per_area, part.symbols, extra=equation)
    zero = restatement.model.equations[_BALANCE].right
    needed = [name for name in names_in(zero) if name in restatement.model.equations]
    derivation = Derivation(Pen(restatement, style, numbers=False), part, needed)
    return _Balance(idea, zero, answer, can_be_typed, derivation)


def _temperatures(variant: Variant, body: str) -> tuple[str, ...]:
    """The names that a body's temperature goes by."""
    name = f"T_{body}"
    equation = variant.problem.model.equations.get(name)
    return (name, *equation.needs) if equation and not equation.implicit else (name,)


def _shorthands(balance: _Balance) -> list[Working]:
    """What the model answer's own flows stand for, where the balance has spelt them out."""
    pen = balance.derivation.pen
    names = [name for name in names_in(balance.answer) if name not in names_in(balance.zero)]
    equations = (pen.restatement.equations.get(name) for name in names)
    return pen.listing([e for e in equations if e and e.kind in ("Q", "J", "G", "Qnet", "Qconv")])


def _terms(zero: Expression) -> Iterator[Working]:
    flows = [flow for _, flow in signed_flows(zero)]
    is_two_faced = len({flow.surface for flow in flows}) > 1
    for flow in flows:
        place = f" at {flow.surface}" if is_two_faced and flow.role != "heat" else ""
        band = f", in band {flow.band}" if flow.band else ""
        lit_by = f", from {listed(found)}" if (found := sources(flow)) else ""
        yield f"{capital(FLOW_WORDS[flow.role])}{place}{band}{lit_by}:"
        yield equal(merged(flow.amount))


def _legend(variant: Variant, equation: Relation, style: Style) -> Iterator[str]:
    for name in names_in(equation):
        if label := variant.problem.label(name):
            yield f"{typeset_name(name, style)}: {uncapitalised(label)}"

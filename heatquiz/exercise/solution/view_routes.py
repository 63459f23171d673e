"""The shortest way to each view factor, given those that are known already."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping

from heatquiz.exercise.solution.laws import is_physics
from heatquiz.exercise.solution.working import size
from heatquiz.exercise.symbolic.ring import Ring
from heatquiz.notation.tree import ONE, walk
from heatquiz.scene.equation import Equation
from heatquiz.scene.flows import Flows
from heatquiz.scene.model import Model, State
from heatquiz.scene.view_rules import ViewRules
from heatquiz.scene.view_system import solve_together

_LINE, _CALL, _SYSTEM = 5, 25, 20
"""What a line, a physics function and a set of premises cost the reader, in symbols."""
_UNWIELDY = 35


def rerouted(
    flows: Flows,
    equations: Mapping[str, Equation],
    known: Collection[str],
    state: State,
    is_table: bool,
) -> Iterator[Equation]:
    """Summation or reciprocity in place of the model's own step, wherever that is less work."""
    rules = ViewRules(flows.scene)
    rules.zero.update(flows.unseen)
    seen = {name: pair for name, pair in rules.pairs.items() if pair not in flows.unseen}
    own = {n: equations[n] for n in seen if n in equations and n not in known}
    # In a whole table, the other factor of a pair is a single step away.
    together = {} if is_table else _solved_together(rules, own)
    ways: dict[str, list[tuple[int, Equation]]] = {}
    for name, equation in own.items():
        found = [equation, *together.get(name, ())]
        if equation.right != ONE:
            found.append(rules.by_summation(seen[name]))
            if seen[name][::-1] in flows.scene.view_names and len(set(seen[name])) == 2:
                found.append(rules.by_reciprocity(seen[name]))
        ways[name] = [(_effort(way, equations, known), way) for way in found]
    # Knuth's form of Dijkstra's method: the cheapest factor whose needs are settled is settled.
    costs: dict[str, int] = {}
    while ways:
        ready = [
            (effort + sum(costs.get(need, 0) for need in way.needs), way)
            for found in ways.values()
            for effort, way in found
            if not any(need in ways for need in way.needs)
        ]
        cost, way = min(ready, key=lambda pair: pair[0])
        costs[way.subject] = cost
        del ways[way.subject]
        is_unwieldy = size(way.right) > _UNWIELDY
        yield way.with_right(Ring([state]).shortest(way.right)) if is_unwieldy else way


def _solved_together(rules: ViewRules, own: Mapping[str, Equation]) -> dict[str, list[Equation]]:
    """The model solves its system for one factor of each pair; a page may want the other."""
    model = Model(own.values())
    solved = {name for name, equation in own.items() if equation.rule == "system"}
    pairs = [rules.pairs[name] for name in own if solved.intersection(model.upstream(name))]
    found: dict[str, list[Equation]] = {}
    for order in (pairs, pairs[::-1]) if pairs else ():
        for pair, (value, premises) in solve_together(rules, order, rules.scene.views).items():
            step = Equation(rules.name(pair), value, "Phi", pair[0], False, "system", premises)
            found.setdefault(step.subject, []).append(step)
    return found


def _effort(way: Equation, equations: Mapping[str, Equation], known: Collection[str]) -> int:
    lets = [equations[n] for n in way.needs if n in equations and n not in known]
    trees = [way.right, *(let.right for let in lets if let.kind == "let")]
    calls = sum(is_physics(node) for tree in trees for node in walk(tree))
    return _LINE + sum(map(size, trees)) + _CALL * calls + _SYSTEM * (way.rule == "system")

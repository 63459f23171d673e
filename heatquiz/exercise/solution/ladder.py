"""The rungs of a ladder of hints, cut from the working: idea, equations, set-up with numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.solution.captions import caption, uncapitalised
from heatquiz.exercise.solution.derivation import Derivation
from heatquiz.exercise.solution.inserting import root_sides
from heatquiz.exercise.solution.laws import is_physics, meaning, spelt_out
from heatquiz.exercise.solution.plan import Topic
from heatquiz.exercise.solution.resistances import RESISTANCE
from heatquiz.exercise.solution.systems import System, sides_of
from heatquiz.exercise.solution.typesetting import Typesetter
from heatquiz.exercise.solution.working import Equality, equal, figures_in, is_figure, size
from heatquiz.notation.tree import Call, Expression, Name, Negation, Number, names_in, rewrite, walk
from heatquiz.notation.typeset import typeset_name
from heatquiz.scene.equation import Equation
from heatquiz.scene.flows import SIGMA
from heatquiz.words import listed

WIDTH = 68
_MOST_LINES = 6
_MOST_EQUATIONS = 9
_MOST_IDEAS = 2
_NEAR = 0.02
_VIEW_RULES = {
    "summation": "summation (the view factors from one surface add up to 1)",
    "reciprocity": "reciprocity (area times view factor is the same both ways)",
    "system": "summation for every surface and reciprocity for every pair, solved together",
    "crossed strings": "crossed strings (crossed less uncrossed, over twice the sender's width)",
    "coaxial discs": "the formula for coaxial discs",
    "stated": "",
}


class Ladder:
    def __init__(self, derivation: Derivation) -> None:
        self._derivation, self._pen, self._plan = derivation, derivation.pen, derivation.plan
        self._problem, self._restatement = derivation.pen.problem, derivation.restatement
        self._typesetter = Typesetter(derivation.restatement, derivation.pen.style)
        self._typesetter.steps(derivation.sections())
        self._passed: list[str] = []
        self.goal = self._goal(self._plan.sought[0]) if self._plan.sought else None
        """The equation in which the last real work is done; none if it would be the answer."""

    def _goal(self, name: str) -> Equation | None:
        self._passed.append(name)
        equation = self._restatement.model.equations.get(name)
        if equation is None or equation.implicit:
            return equation
        match equation.right:
            case Name(other) | Negation(Name(other)) | Call("ceil" | "floor", (Name(other),)):
                return self._goal(other)
        return equation if equation.needs else None

    def written(self, lead: str, lines: Iterable[Equality]) -> str:
        """Nothing at all, if there is no line."""
        rows = [row for line in lines for row in self._typesetter.chain(line).wrapped(WIDTH)]
        return "\n  ".join((lead, *rows)) if rows else ""

    def idea(self) -> str:
        exchange = self._derivation.exchange
        leading = sorted(exchange.balances or exchange.terms[::-1], key=lambda e: size(e.right) < 3)
        captions = (caption(self._problem, e, self._pen.style) for e in leading[:_MOST_IDEAS])
        sentences = [*self._route(), *captions]
        if not self._plan.core:
            sentences += [*self._view_rules(), *self._laws()]
        if not any(sentences):
            sentences = [self._ingredients()]
        if self._needs_kelvin():
            sentences.append("Work in kelvin")
        return " ".join(f"{sentence}." for sentence in dict.fromkeys(sentences) if sentence)

    def _ingredients(self) -> str:
        if self.goal:
            return f"You need only {listed(map(self._described, self.goal.needs))}"
        return "There is next to nothing to work out: ask which law ties it to what you know"

    def _route(self) -> Iterator[str]:
        plan = self._plan
        blocks = plan.before if plan.core else plan.after
        lets = [block.equations[0].subject for block in blocks if plan.topic(block) == Topic.LET]
        if stops := [name for name in lets if name not in self._passed]:
            yield f"First find {listed(map(self._described, stops[:_MOST_LINES]))}"

    def _described(self, name: str) -> str:
        label, symbol = self._problem.label(name), typeset_name(name, self._pen.style)
        return f"{symbol} ({uncapitalised(label)})" if label else symbol

    def _view_rules(self) -> Iterator[str]:
        factors = [b.equations[0] for b in self._plan.blocks if b.equations[0].kind == "Phi"]
        used = dict.fromkeys(equation.rule for equation in factors if equation.needs)
        rules = [_VIEW_RULES.get(name, name) for name in (["system"] if "system" in used else used)]
        if any(not equation.needs for equation in factors):
            yield "Begin by asking what each surface can see, and whether it sees itself"
        if any(rules):
            yield f"Use {listed(filter(None, rules))}"

    def _laws(self) -> list[str]:
        state, constants = self._restatement.state, self._restatement.constants
        trees = [
            b.equations[0].right for b in self._plan.blocks if self._plan.topic(b) == Topic.LET
        ]
        calls = [n for tree in trees for n in walk(tree) if isinstance(n, Call) and is_physics(n)]
        said = (meaning(call.function, bool(spelt_out(call, state, constants))) for call in calls)
        return list(dict.fromkeys(said))[-_MOST_IDEAS:]

    def _needs_kelvin(self) -> bool:
        givens = [self._problem.givens.get(name) for name in self._plan.inputs]
        nodes = [n for block in self._plan.blocks for e in block.equations for n in walk(e.right)]
        is_radiant = any(node == SIGMA or is_physics(node) for node in nodes)
        in_degrees = any(each and each.unit.offset and not each.is_difference for each in givens)
        return self._pen.numbers and is_radiant and in_degrees

    def in_symbols(self, equation: Equation) -> Equality:
        left, right = sides_of(equation)
        if sides := root_sides(left, right):
            return equal(*sides)
        right = self._pen.inserter.in_symbols(right)[1]
        return equal(right) if equation.kind == "key" else equal(left, right)

    def equations(self) -> str:
        """Those that matter most, with the goal among them."""
        if self.goal is None:
            return ""
        exchange, equations = self._derivation.exchange, [b.equations[0] for b in self._plan.blocks]
        if self._plan.core:
            resistances = [equation for equation in equations if equation.kind == RESISTANCE]
            chosen = [*exchange.balances, *exchange.terms, *resistances][:_MOST_EQUATIONS]
            chosen += [] if self.goal in chosen else [self.goal]
        else:
            chosen = [e for e in equations if e.needs and e.subject not in self._passed[:-1]]
            chosen = chosen[-_MOST_LINES - 1 :]
        return self.written("In symbols:", map(self.in_symbols, chosen))

    def numbers(self, part: NumberPart) -> str:
        """The last equation with its numbers, but not its value.

        A value that would pass as the answer, or that another part asks for, stays a symbol.
        """
        restatement, key = self._restatement, part.key(self._restatement.variant)
        withheld = {*self._derivation.withheld, *map(restatement.spelt, self._derivation.withheld)}

        def veiled(node: Expression) -> Expression | None:
            if not is_figure(node):
                return None
            tree = node.amount
            if isinstance(tree, Name) and tree.id in self._problem.givens:
                return node
            value = self._typesetter.rounding.value(tree)
            is_key = isinstance(value, float) and math.isclose(
                abs(value), abs(key), rel_tol=_NEAR, abs_tol=part.allowance(key)
            )
            return tree if is_key or (isinstance(tree, Name) and tree.id in withheld) else node

        set_up = self._pen.set_ups.get(self._crux(self.goal), []) if self.goal else []
        lines = [equal(*(rewrite(side, veiled) for side in _without_value(e))) for e in set_up]
        sides = [side for line in lines for side in line.sides]
        if not any(map(figures_in, sides)) and not any(map(_has_quantity, sides)):
            return ""
        return self.written(f"With the numbers{self._own_results(sides)}:", lines)

    def _crux(self, goal: Equation) -> str:
        """A system or a root is the real work, even if a little arithmetic follows it."""
        for block in reversed(self._plan.blocks):
            equation = block.equations[0]
            system = System(block, self._pen.inserter) if block.is_coupled else None
            if system and not system.rearranged():
                return system.unknowns[0]
            if root_sides(Name(equation.subject), equation.right):
                return equation.subject
        return goal.subject

    def _own_results(self, sides: list[Expression]) -> str:
        results, known = self._derivation.earlier.results, self._restatement.known
        bare = (rewrite(side, lambda node: SIGMA if is_figure(node) else None) for side in sides)
        by_part: dict[int, list[str]] = {}
        for name in dict.fromkeys(name for side in bare for name in names_in(side)):
            if number := results.get(known.get(name, name)):
                by_part.setdefault(number, []).append(typeset_name(name, self._pen.style))
        yours = [f"{listed(names)} from part {n}" for n, names in sorted(by_part.items())]
        return f", and your {listed(yours)}" if yours else ""


def _has_quantity(tree: Expression) -> bool:
    return any(isinstance(node, Number) and node.digits and node.unit for node in walk(tree))


def _without_value(line: Equality) -> tuple[Expression, ...]:
    """Its first side, and the first after it that has numbers in it."""
    if not is_figure(line.sides[-1]) or len(line.sides) == 2:
        return line.sides
    first, *others = line.sides[:-1]
    return first, next((s for s in others if figures_in(s) or _has_quantity(s)), others[0])

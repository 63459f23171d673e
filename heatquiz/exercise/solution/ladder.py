"""The rungs of a ladder of hints, cut from the working: idea, equations, set-up with numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.solution.captions import caption, listed
from heatquiz.exercise.solution.derivation import Derivation
from heatquiz.exercise.solution.knowns import asked_by
from heatquiz.exercise.solution.laws import is_physics, meaning, spelt_out
from heatquiz.exercise.solution.plan import Topic
from heatquiz.exercise.solution.systems import sides_of
from heatquiz.exercise.solution.typesetting import Typesetter
from heatquiz.exercise.solution.working import Equality, equal, figures_in, is_figure, size
from heatquiz.notation.tree import ZERO, Call, Expression, Name, Relation, children, rewrite, walk
from heatquiz.notation.typeset import typeset_name
from heatquiz.scene.equation import Equation

WIDTH = 68
_MOST_LINES = 5
_MOST_IDEAS = 2
_VIEW_RULES = {
    "summation": "summation (the view factors from one surface add up to 1)",
    "reciprocity": "reciprocity (area times view factor is the same both ways)",
    "system": "summation for every surface and reciprocity for every pair, solved together",
    "symmetry": "symmetry",
    "stated": "",
    "unseen": "",
}


class Ladder:
    def __init__(self, derivation: Derivation) -> None:
        self.derivation, self.problem = derivation, derivation.problem
        self.sections = derivation.sections()
        self.typesetter = Typesetter(derivation.restatement, derivation.style)
        self._model = derivation.restatement.model
        self.goal = self._goal(derivation.names[0]) if derivation.names else None
        """The equation in which the last real work is done."""

    def _goal(self, name: str) -> Equation | None:
        equation = self._model.equations.get(name)
        if equation and not equation.implicit and size(equation.right) <= 2 and equation.needs:
            return self._goal(equation.needs[0]) or (equation if equation.kind != "key" else None)
        return equation

    def written(self, lead: str, lines: Iterable[Equality]) -> str:
        """Nothing at all, if there is no line."""
        rows = [row for line in lines for row in self.typesetter.chain(line).wrapped(WIDTH)]
        return "\n  ".join((lead, *rows)) if rows else ""

    def idea(self) -> str:
        plan, style = self.derivation.plan, self.derivation.style
        balances, terms = self.derivation.staged()
        leading = sorted(balances or terms[::-1], key=lambda e: size(e.right) <= 2)[:_MOST_IDEAS]
        sentences = [*self._route(), *(caption(self.problem, e, style) for e in leading)]
        if not plan.core:
            sentences += [*self._view_rules(), *self._laws()]
        if not any(sentences) and self.goal and self.goal.needs:
            sentences = [f"You need {listed(map(self._described, self.goal.needs))}"]
        if not any(sentences):
            sentences = ["No long sum is needed: look at what the statement says of it"]
        if self._needs_kelvin():
            sentences.append("Work in kelvin")
        return " ".join(f"{sentence}." for sentence in dict.fromkeys(sentences) if sentence)

    def _route(self) -> Iterator[str]:
        plan = self.derivation.plan
        blocks = plan.before if plan.core else [*plan.before, *plan.after]
        lets = [b.equations[0] for b in blocks if plan.topic(b) == Topic.LET]
        stops = [self._described(e.subject) for e in lets if e.kind == "let" and e is not self.goal]
        if stops:
            yield f"First find {listed(stops[-_MOST_LINES:])}"

    def _described(self, name: str) -> str:
        label, symbol = self.problem.label(name), typeset_name(name, self.derivation.style)
        is_word = label[1:2].islower() and not label.startswith(("Nusselt", "Reynolds", "Rayleigh"))
        return (
            f"{symbol} ({label[0].lower() + label[1:] if is_word else label})" if label else symbol
        )

    def _view_rules(self) -> Iterator[str]:
        equations = [b.equations[0] for b in self.derivation.plan.blocks]
        factors = [equation for equation in equations if equation.kind == "Phi"]
        rules = [_VIEW_RULES.get(e.rule, e.rule) for e in factors if e.needs]
        if any(not equation.needs for equation in factors):
            yield "Begin by asking what each surface can see, and whether it sees itself"
        if any(rules):
            yield f"Use {listed(filter(None, rules))}"

    def _laws(self) -> list[str]:
        restatement = self.derivation.restatement
        calls = [
            node
            for block in self.derivation.plan.blocks[::-1]
            for node in walk(block.equations[0].right)
            if isinstance(node, Call) and is_physics(node)
        ]
        formulas = (spelt_out(call, restatement.state, restatement.constants) for call in calls)
        said = (meaning(c.function, bool(f)) for c, f in zip(calls, formulas, strict=True))
        return list(dict.fromkeys(said))[:_MOST_IDEAS]

    def _needs_kelvin(self) -> bool:
        givens = [self.problem.givens.get(name) for name in self.derivation.plan.inputs]
        is_radiant = any("sigma" in repr(b.equations) for b in self.derivation.plan.blocks)
        in_degrees = any(g and g.unit.offset and not g.is_difference for g in givens)
        return self.derivation.numbers and is_radiant and in_degrees

    def in_symbols(self) -> list[Equality]:
        """The equations that matter most, with the goal among them."""
        plan = self.derivation.plan
        balances, terms = self.derivation.staged()
        rest = [b.equations[0] for b in (*plan.terms, *plan.before, *plan.after)]
        rest = [e for e in rest if e.needs and (e.kind != "key" or size(e.right) > 2)]
        if plan.core:
            last = [e for e in rest if e is self.goal]
            chosen = [*balances, *terms, *(e for e in rest if e.kind == "R")]
            chosen = [*chosen[: _MOST_LINES + 1 - len(last)], *last]
        else:
            chosen = rest[-_MOST_LINES:]
        return [self._line(equation) for equation in chosen]

    def _line(self, equation: Equation) -> Equality:
        left, right = sides_of(equation)
        right = self.derivation.inserter.in_symbols(right)[1]
        match right:
            case Call("solve", (root, Name(variable), *_)):
                found = rewrite(root, lambda node: left if node == Name(variable) else None)
                return equal(*(children(found) if isinstance(found, Relation) else (found, ZERO)))
        return equal(right) if equation.kind == "key" else equal(left, right)

    def equations(self) -> str:
        if self.goal is None or (size(self.goal.right) <= 2 and not self.goal.implicit):
            return ""
        return self.written("In symbols:", self.in_symbols())

    def numbers(self, part: NumberPart) -> Iterator[str]:
        """Values on the way, and then the last equation with its numbers but not its value.

        A value that would pass as the answer, or that another part asks for, stays a symbol.
        """
        if self.goal is None or (size(self.goal.right) <= 2 and not self.goal.implicit):
            return
        restatement = self.derivation.restatement
        self.typesetter.steps(self.sections)
        key, withheld = part.key(restatement.variant), asked_by(restatement.variant, part)
        withheld_names = {*withheld, *map(restatement.spelt, withheld)}

        def is_secret(tree: Expression) -> bool:
            if isinstance(tree, Name) and tree.id in self.problem.givens:
                return False
            value = self.typesetter.rounding.value(tree)
            is_key = isinstance(value, float) and math.isclose(
                abs(value), abs(key), rel_tol=0.02, abs_tol=part.allowance(key)
            )
            return is_key or (isinstance(tree, Name) and tree.id in withheld_names)

        def veiled(side: Expression) -> Expression:
            return rewrite(
                side, lambda n: n.amount if is_figure(n) and is_secret(n.amount) else None
            )

        lines = [line for line in map(_without_value, self._set_up(self.goal)) if line]
        lines = [Equality(tuple(map(veiled, line.sides))) for line in lines]
        if any(figures_in(side) for line in lines for side in line.sides):
            yield self.written("With the numbers:", lines)

    def _set_up(self, goal: Equation) -> list[Equality]:
        lines = self.derivation.set_ups.get(goal.subject, [])
        is_system = len(lines) > 1 and self._model.blocks.of(goal.subject).is_coupled
        if is_system and lines[0].digits > lines[0].__class__(()).digits:
            return [Equality((line.sides[0], line.sides[-1])) for line in lines]
        return [
            line for line in lines if any(figures_in(s) and not is_figure(s) for s in line.sides)
        ][-1:]


def _without_value(line: Equality) -> Equality | None:
    """Its first side, and the first that has numbers in it."""
    first, *others = line.sides
    inserted = [side for side in others if figures_in(side) and not is_figure(side)]
    if not inserted:
        return None if is_figure(line.sides[-1]) else line
    return equal(first, inserted[0])

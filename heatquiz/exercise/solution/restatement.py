"""The model of a problem as a tutor would write it down for one part.

Its equations are the model's own, in the author's symbols and the reader's notation, with the
shortcuts that the scene allows, and without those for what is known already.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.solution.captions import QUOTED
from heatquiz.exercise.solution.display_units import DisplayUnits
from heatquiz.exercise.solution.laws import constants_for
from heatquiz.exercise.solution.radiosity import in_radiosities
from heatquiz.exercise.solution.rearranging import merged
from heatquiz.exercise.solution.resistances import RESISTANCE
from heatquiz.exercise.solution.shortcuts import Shortcuts
from heatquiz.exercise.solution.synonyms import Synonyms
from heatquiz.exercise.solution.view_routes import rerouted
from heatquiz.exercise.variant import Variant
from heatquiz.notation.algebra import is_zero, multiply, tidy
from heatquiz.notation.checking import dimension_of
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Expression,
    Flow,
    Name,
    Relation,
    names_in,
    rewrite,
    substitute,
)
from heatquiz.scene.description import GREY
from heatquiz.scene.equation import Equation
from heatquiz.scene.flows import Flows
from heatquiz.scene.model import Model
from heatquiz.scene.naming import name_of
from heatquiz.scene.view_rules import area_term

THERMAL = ("Q", "J", "G", "Qnet", "Qconv", "Qsup", "balance")


def reached_by(equations: Mapping[str, Equation], names: Iterable[str]) -> list[str]:
    """The names, and all that they lead to by way of lets alone."""
    found = list(names)
    for name in found:
        if name in equations and equations[name].kind in ("let", "key"):
            found += [need for need in equations[name].needs if need not in found]
    return found


def is_one(equations: Mapping[str, Equation], tree: Expression) -> bool:
    """Whether it is 1 as written, or another name for something that is."""
    if isinstance(tree, Name) and tree.id in equations:
        return is_one(equations, equations[tree.id].right)
    return tree == ONE


class Restatement:
    def __init__(
        self,
        variant: Variant,
        asked: Collection[str],
        known: Collection[str],
        per_area: bool,
        symbols: Collection[str] = (),
        extra: Equation | None = None,
        formulas: Mapping[str, tuple[int, Expression]] | None = None,
    ) -> None:
        """`known` names are not derived, and `symbols` keep their spelling.

        `extra` is a balance that is to be restated as well, term by term and with no shortcut.
        `formulas` are the answers to earlier parts, each with its part's number.
        """
        self.variant, self.problem = variant, variant.problem
        self._known, self._kept = known, {*symbols, *asked}
        self.equations = dict(self.problem.model.equations)
        self.equations |= {extra.subject: extra} if extra else {}
        self.spelling: dict[str, Expression] = {}
        """What stands for the names that are only other names, or zero, or one."""
        self.whole_views: dict[str, tuple[str, ...]] = {}
        """By equation, the view factors that were left out of it because they are 1."""
        self.grey: dict[str, tuple[str, ...]] = {}
        """By equation, the absorptivities that were written as emissivities."""
        if flows := self.problem.flows:
            self._restate(flows, asked, per_area, shortcuts=extra is None)
        resistances = [e for e in self.equations.values() if e.kind == RESISTANCE]
        self.units = DisplayUnits(self.problem)
        self.constants = constants_for(self.problem.dimensions)
        values = {c.name: c.value for c in self.constants.values()}
        full = self.problem.model.replaced(*resistances) if resistances else self.problem.model
        self.state = full.state({**variant.state, **values})
        self.dimensions = dict(self.problem.dimensions)
        self.dimensions |= {c.name: c.dimension for c in self.constants.values()}
        for equation in resistances:
            self.dimensions[equation.subject] = dimension_of(equation.right, self.dimensions)
        self.known = {self.spelt(name): name for name in known}
        """By its spelling here, the name under which each is known."""
        for name in self.problem.givens:
            self.known.pop(name, None)
        self.model = Model(e for name, e in self.equations.items() if name not in self.known)
        for name, (number, formula) in (formulas or {}).items():
            self._quote(self.spelt(name), number, formula)

    def _quote(self, name: str, number: int, formula: Expression) -> None:
        """A formula stands in for its name's equation, unless it is the longer way round."""
        equation, model = self.model.equations.get(name), self.model
        needed = model.upstream(*names_in(formula))
        if equation is None or name in needed or not self._has_value(formula):
            return
        before = model.upstream(name)
        if any(e.kind in THERMAL and e.subject not in before for e in model.needed_for(*needed)):
            return
        kind, rule = "T" if equation.implicit else equation.kind, f"{QUOTED} {number}"
        self.model = model.replaced(Equation(name, formula, kind, equation.surface, rule=rule))
        self.whole_views.pop(name, None)
        self.grey.pop(name, None)

    def _has_value(self, tree: Expression) -> bool:
        """A closed form has none at an emissivity of 0."""
        try:
            evaluate(tree, self.state)
        except HeatQuizError:
            return False
        return True

    def spelt(self, name: str) -> str:
        spelling = self.spelling.get(name)
        return spelling.id if isinstance(spelling, Name) else name

    def _restate(
        self, flows: Flows, asked: Collection[str], per_area: bool, shortcuts: bool
    ) -> None:
        scene = flows.scene
        whole = {name for name in scene.view_names.values() if is_one(self.equations, Name(name))}
        self._put(rerouted(flows, self.equations, self._known, self.variant.state, len(asked) > 1))
        if not scene.is_thermal:
            self._respell(Synonyms(self.variant, self._kept).plain_form)
            return
        if shortcuts:
            sought = (n for n in reached_by(self.equations, asked) if n not in self._known)
            kinds = {self.equations[name].kind for name in sought if name in self.equations}
            plain = kinds.intersection(THERMAL) <= {"Q", "J", "G"}
            self._put(Shortcuts(self.variant, flows, self._known, whole, plain).equations())
        self._use_known_irradiation(flows)
        self._respell(Synonyms(self.variant, self._kept).plain_form)
        if per_area:

            def area(face: str) -> Expression:
                return substitute(area_term(scene, face), self.spelling)

            self._put(in_radiosities(self.equations, scene, area, self._known))
        self._respell(self._same_flow)
        self._respell(self._no_flow)
        for name, equation in self.equations.items():
            if equation.kind in (*THERMAL, RESISTANCE):
                ones = tuple(n for n in equation.needs if n in whole and n not in self._kept)
                self.whole_views[name] = ones
                equation = _respelt(equation, dict.fromkeys(ones, ONE))
                is_term_by_term = not shortcuts and name not in self.problem.model.equations
                is_as_it_stands = is_term_by_term or equation.rule
                right = equation.right if is_as_it_stands else merged(equation.right)
                self.equations[name] = equation.with_right(right)

    def _put(self, equations: Iterator[Equation]) -> None:
        own = {n for n, e in self.equations.items() if e.kind == "let"} | {*self.problem.givens}
        self.equations |= {e.subject: e for e in equations if e.subject not in own}

    def _use_known_irradiation(self, flows: Flows) -> None:
        def as_known(node: Expression) -> Expression | None:
            if isinstance(node, Flow) and node.role == "incident":
                name = name_of("G", node.surface, node.band or GREY)
                if name in self._known and name in self.problem.model.equations:
                    # The label stays, so that a balance in words still has what arrives.
                    amount = multiply(area_term(flows.scene, node.surface), Name(name))
                    return replace(node, role="irradiated", amount=amount)
            return None

        for name, equation in self.equations.items():
            self.equations[name] = equation.with_right(rewrite(equation.right, as_known))

    @staticmethod
    def _same_flow(equation: Equation) -> Expression | None:
        """Per square metre, a surface brightness and a radiosity are one thing."""
        is_same = equation.kind in ("Q", "J") and isinstance(equation.right, Name)
        return equation.right if is_same and not equation.rule else None

    @staticmethod
    def _no_flow(equation: Equation) -> Expression | None:
        return ZERO if equation.kind in ("Q", "J") and is_zero(equation.right) else None

    def _respell(self, other: Callable[[Equation], Expression | None]) -> None:
        found = {
            name: tree
            for name, equation in self.equations.items()
            if name not in self._kept
            and (name not in self._known or equation.kind == "T")
            and (tree := other(equation)) is not None
        }

        def final(tree: Expression) -> Expression:
            return final(found[tree.id]) if isinstance(tree, Name) and tree.id in found else tree

        found = {name: final(tree) for name, tree in found.items()}
        self.spelling |= found
        for name, equation in list(self.equations.items()):
            if equation.kind not in ("let", "key"):
                self.equations[name] = _respelt(equation, found)
            greys = (n for n in equation.needs if n in found and n.startswith("alpha_"))
            self.grey[name] = (*self.grey.get(name, ()), *greys)


def _respelt(equation: Equation, spelling: Mapping[str, Expression]) -> Equation:
    def spelt(tree: Expression) -> Expression:
        is_touched = any(name in spelling for name in names_in(tree))
        return tidy(substitute(tree, spelling)) if is_touched else tree

    if not any(name in spelling for name in equation.needs):
        return equation
    premises = tuple(Relation("=", spelt(r.left), spelt(r.right)) for r in equation.premises)
    return replace(equation, right=spelt(equation.right), premises=premises)

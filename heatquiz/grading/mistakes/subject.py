"""What a mistake is made in: a model, the quantity asked for, and the role of each name."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from heatquiz.exercise.givens import Given
from heatquiz.exercise.problem import Problem
from heatquiz.notation.algebra import add, signed_terms
from heatquiz.notation.checking import dimension_of
from heatquiz.notation.dimension import DIMENSIONLESS, Dimension
from heatquiz.notation.tree import (
    ZERO,
    Expression,
    Flow,
    Name,
    Number,
    Power,
    Sum,
    rewrite,
    substitute,
    walk,
)
from heatquiz.records import record
from heatquiz.scene.equation import Equation
from heatquiz.scene.model import Model

EXCHANGE = ("Q", "G", "Qnet", "Qconv", "Qsup", "balance")
"""The kinds of equation that are made of flows."""
AUTHORED = ("let", "key")
FLOWING = (*EXCHANGE, *AUTHORED)
MOST_ALONE = 3
"""A mistake is tried by itself at no more than this many of the places where it could be made."""

Rule = Callable[[Expression], Expression | None]


@record(eq=False)
class Subject:
    problem: Problem
    whole: Model
    model: Model
    """Only the equations that the key and the symbols need."""
    key: str
    surfaces: tuple[str, ...]
    symbols: tuple[str, ...] = ()
    """Of a formula or a balance; these keep their meaning in an altered model."""
    is_number: bool = False
    is_balance: bool = False
    is_temperature: bool = False

    @cached_property
    def _roots(self) -> tuple[str, ...]:
        """A formula for a given, such as the gas around a thermocouple, rests on its symbols."""
        asked = self.model.equations[self.key].right
        is_given = isinstance(asked, Name) and asked.id in self.problem.givens
        return (self.key, *self.symbols) if is_given else (self.key,)

    @cached_property
    def used(self) -> Collection[str]:
        return self.model.upstream(*self._roots)

    @cached_property
    def asks_for(self) -> set[str]:
        """The scene's symbols that the key is made of, such as `Q` or `Phi`."""
        if self.is_balance:
            return set()
        needs = list(self.model.equations[self.key].needs)
        for name in needs:
            if name not in self.problem.quantities and name in self.model.equations:
                needs.extend(n for n in self.model.equations[name].needs if n not in needs)
        return {self.problem.quantities[n].symbol for n in needs if n in self.problem.quantities}

    @property
    def key_dimension(self) -> Dimension | None:
        return dimension_of(self.model.equations[self.key].right, self.problem.dimensions)

    def widened(self, names: Collection[str]) -> Subject:
        """The same with the equations that these names need, for a mistake that brings them in."""
        model = Model((*self.whole.needed_for(*names), *self.model.equations.values()))
        return replace(self, model=model)

    def givens(self) -> Iterator[Given]:
        return (given for name, given in self.problem.givens.items() if name in self.used)

    def named(self, dimension: Dimension, name: str = "", label: str = "") -> list[str]:
        """The names in use of this dimension whose start, or whose label, fits a pattern."""
        return [
            used
            for used in self.used
            if self.problem.dimensions.get(used) == dimension
            and (
                bool(name and re.match(name, used))
                or bool(label and re.search(label, self.problem.label(used), re.I))
                or not (name or label)
            )
        ]

    @cached_property
    def emissivities(self) -> list[str]:
        return self.named(DIMENSIONLESS, "eps|ε|emiss", "emissivit|emittance")

    @cached_property
    def absorptivities(self) -> list[str]:
        named = self.named(DIMENSIONLESS, "alpha|α", "absorptivit|absorptance")
        angles = [given.name for given in self.givens() if given.unit.is_angle]
        return [name for name in named if name not in angles]

    @cached_property
    def reflectivities(self) -> list[str]:
        return self.named(DIMENSIONLESS, "rho|ρ", "reflectivit|reflectance|albedo")

    @cached_property
    def transmissivities(self) -> list[str]:
        named = self.named(DIMENSIONLESS, "tau|τ", "transmissivit|transmittance")
        return [name for name in named if "optical" not in self.problem.label(name).lower()]

    @cached_property
    def flows(self) -> list[Flow]:
        equations = (e for e in self.model.needed_for(*self._roots) if e.kind in EXCHANGE)
        return [node for e in equations for node in walk(e.right) if isinstance(node, Flow)]

    @cached_property
    def radiating(self) -> list[str]:
        """The temperatures that stand under a fourth power."""
        nodes = (node for e in self.model.needed_for(*self._roots) for node in walk(e.right))
        return list(dict.fromkeys(name for node in nodes if (name := under_fourth_power(node))))

    def altered(self, rule: Rule, kinds: Collection[str] = FLOWING, at: str | None = None) -> Model:
        """The model with a rule applied to the equations of some kinds, or of one surface."""

        def change(equation: Equation) -> Expression:
            is_meant = equation.kind in kinds and at in (None, equation.surface)
            is_symbol = equation.kind == "let" and equation.subject in self.symbols
            return rewrite(equation.right, rule) if is_meant and not is_symbol else equation.right

        return self.model.rewritten(change)

    def substituted(
        self, replacements: Mapping[str, Expression], kinds: Collection[str] | None = None
    ) -> Model:
        """The model with trees in place of names, in equations of some kinds or in all."""

        def change(equation: Equation) -> Expression:
            is_meant = kinds is None or (equation.kind in kinds and equation.subject not in kept)
            if is_meant and any(need in replacements for need in equation.needs):
                return substitute(equation.right, replacements)
            return equation.right

        kept = [s for s in self.symbols if s not in self.problem.quantities]
        return self.model.rewritten(change)

    def with_key(
        self, change: Callable[[Expression], Expression], model: Model | None = None
    ) -> Model:
        model = model or self.model
        key = model.equations[self.key]
        return model.replaced(key.with_right(change(key.right)))

    def without_flows(
        self, role: str, surface: str | None = None, kinds: Collection[str] = EXCHANGE
    ) -> Model:
        def is_dropped(node: Expression) -> bool:
            return isinstance(node, Flow) and node.role == role and surface in (None, node.surface)

        if not any(map(is_dropped, self.flows)):
            return self.model
        return self.altered(lambda node: ZERO if is_dropped(node) else None, kinds)

    def without_terms(self, is_dropped: Callable[[Expression], bool]) -> Model:
        """The author's own expressions with the outermost terms of a sort left out of sums."""

        def rule(node: Expression) -> Expression | None:
            if not isinstance(node, Sum):
                return None
            terms = signed_terms(node)
            kept = [term for term in terms if not is_dropped(term)]
            return add(*kept) if 0 < len(kept) < len(terms) and kept != [Number(1.0)] else None

        return self.altered(rule, AUTHORED)


def under_fourth_power(node: Expression) -> str | None:
    match node:
        case Power(Name(name), Number(4.0)):
            return name
    return None

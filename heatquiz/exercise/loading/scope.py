"""The names of a template while it loads: reads its expressions, and gathers their faults."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from heatquiz.exercise.faults import Fault, suggestion
from heatquiz.exercise.givens import Given
from heatquiz.exercise.limits import MOST_FAULTS
from heatquiz.exercise.prose import NAME_OF_OPTION, places
from heatquiz.notation.checking import dimension_of
from heatquiz.notation.dimension import Dimension, describe
from heatquiz.notation.errors import NotationError
from heatquiz.notation.functions import misuse
from heatquiz.notation.reader import read_expression
from heatquiz.notation.tree import (
    ZERO,
    Call,
    Expression,
    Logic,
    Name,
    Number,
    Relation,
    names_in,
    substitute,
    walk,
)
from heatquiz.notation.units import NO_UNIT, Unit, read_unit, si_unit
from heatquiz.scene.errors import KeyPath


@dataclass
class Scope:
    """After a fault it hands out a stand-in that fits anything, so that loading can go on."""

    faults: list[Fault]
    dimensions: dict[str, Dimension | None] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    givens: dict[str, Given] = field(default_factory=dict)
    shown: dict[str, KeyPath] = field(default_factory=dict)
    """The names whose values the student sees or is asked for, and where."""

    def fault(self, where: KeyPath, message: str) -> None:
        self.faults.append(Fault(where, message))

    def show(self, names: Iterable[str], where: KeyPath) -> None:
        for name in names:
            self.shown.setdefault(name, where)

    def unit(self, text: str, where: KeyPath) -> Unit | None:
        try:
            return read_unit(text) if text else NO_UNIT
        except NotationError as error:
            self.fault(where, f"the unit {text!r} cannot be read; {error}")
            return None

    def parse(self, raw: str | float, where: KeyPath) -> Expression:
        """Read without checking, for what comes before all names are known."""
        if not isinstance(raw, str):
            return Number(float(raw))
        try:
            return self.canonical(read_expression(raw))
        except NotationError as error:
            self.fault(where, f"{raw[:80]!r} cannot be read; {error}")
            return ZERO

    def canonical(self, tree: Expression) -> Expression:
        spelt = {n: Name(self.aliases[n]) for n in names_in(tree) if n in self.aliases}
        return substitute(tree, spelt) if spelt else tree

    def read(
        self, raw: str | float, where: KeyPath, dimension: Dimension | None = None
    ) -> Expression:
        """A quantity. A TOML number, unlike a literal inside an expression, is taken as SI."""
        if dimension is not None and not isinstance(raw, str):
            unit = si_unit(dimension)
            return Number(float(raw), unit if raw and unit != NO_UNIT else None)
        tree = self.parse(raw, where)
        self.check(tree, where, dimension)
        return tree

    def condition(self, text: str, where: KeyPath) -> Expression:
        tree = self.parse(text, where)
        if tree is not ZERO and not isinstance(tree, Relation | Logic):
            self.fault(where, f"{text[:80]!r} is not a condition; compare with <, > or =")
        self.dimension(tree, where)
        return tree

    def check(
        self, tree: Expression, where: KeyPath, wanted: Dimension | None, bound: Iterable[str] = ()
    ) -> Dimension | None:
        """The dimension of a quantity, which must be `wanted` if that is given."""
        if isinstance(tree, Relation | Logic):
            self.fault(where, "this must be a quantity, not a comparison; take out the = or < sign")
            return None
        found = self.dimension(tree, where, dict.fromkeys(bound))
        if found is not None and wanted is not None and found != wanted:
            self.fault(
                where,
                f"wrong dimension: this is {describe(found)} where {describe(wanted)} is needed; "
                "check the units, and give literals theirs, as in 50[K]",
            )
        return found

    def dimension(
        self, tree: Expression, where: KeyPath, bound: Mapping[str, Dimension | None] | None = None
    ) -> Dimension | None:
        known = ChainMap(dict(bound), self.dimensions) if bound else self.dimensions
        if [name for name in names_in(tree) if name not in known and not self.name(name, where)]:
            return None
        try:
            return dimension_of(tree, known)
        except NotationError as error:
            self.fault(where, str(error))
            return None

    def check_spelling(self, tree: Expression, where: KeyPath) -> None:
        """Check the names and functions of an expression, whatever its dimensions."""
        for name in names_in(tree):
            self.name(name, where)
        for call in (node for node in walk(tree) if isinstance(node, Call)):
            if problem := misuse(call.function, len(call.arguments)):
                self.fault(where, problem)

    def name(self, written: str, where: KeyPath) -> str | None:
        """The name that this spelling stands for, if there is one."""
        name = self.aliases.get(written, written)
        if name in self.dimensions:
            return name
        # The search for a near name is slow, and further faults would not be shown.
        if len(self.faults) < MOST_FAULTS:
            mend = suggestion(name, self.dimensions, "define it under [given] or [let]")
            self.fault(where, f"unknown name {name}; {mend}")
        return None

    def text(self, text: str, where: KeyPath, *, may_show_secrets: bool = False) -> str:
        """Check the places for values in a text."""
        for written, form in places(text):
            name = self.name(written, where)
            if name is None:
                continue
            if not may_show_secrets:
                self.show((name,), where)
            if form == NAME_OF_OPTION:
                if name not in self.givens or not self.givens[name].names:
                    self.fault(where, f"{name} has no names to show; give it names or a material")
                elif self.givens[name].is_secret:
                    self.fault(where, f"a secret's word cannot be shown; write {{{name}}}")
            elif form and (unit := self.unit(form, where)):
                self.check(Name(name), where, unit.dimension)
        return text

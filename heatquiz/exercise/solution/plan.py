"""Which equations a quantity needs, and in which step of the page each one stands."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from enum import IntEnum

from heatquiz.exercise.solution.resistances import RESISTANCE
from heatquiz.exercise.solution.restatement import THERMAL, Restatement
from heatquiz.scene.blocks import Block
from heatquiz.scene.equation import Equation


class Topic(IntEnum):
    """What is done before and after the exchange of heat, the most urgent first."""

    LET = 0
    AREAS = 1
    VIEWS = 2
    PROPERTIES = 3


class Plan:
    """Blocks of equations, each after those that it needs.

    `core` is the exchange of heat, `terms` are the properties and resistances that only it uses,
    and `before` and `after` are the rest.
    """

    def __init__(self, restatement: Restatement, names: Sequence[str]) -> None:
        self._restatement, self._model = restatement, restatement.model
        self.sought = names
        self.blocks = self._in_order(names)
        self.names = {e.subject for block in self.blocks for e in block.equations}
        self.inputs = list(
            dict.fromkeys(n for b in self.blocks for n in b.needs if n not in self.names)
        )
        self.inputs += [n for n in names if n not in self.names and n not in self.inputs]
        thermal = [b for b in self.blocks if any(map(_is_thermal, b.equations))]
        above = self._upstream(thermal)
        below = {b for b in self.blocks if not self._upstream([b]).isdisjoint(thermal)}
        self.core = [b for b in self.blocks if b in above and b in below]
        early = [b for b in self.blocks if b not in below]
        needed_early = self._upstream(b for b in early if not _is_term(b.equations[0]))
        self.terms = [b for b in early if b in above and b not in needed_early]
        self.before = self._by_topic([b for b in early if b in above and b not in self.terms])
        self.after = self._by_topic([b for b in self.blocks if b not in above])

    def topic(self, block: Block) -> Topic:
        equation = block.equations[0]
        origin = self._restatement.problem.origins.get(equation.subject)
        if equation.kind == "A" or origin == ("geometry",):
            return Topic.AREAS
        if equation.kind in ("let", "key"):
            return Topic.LET
        return Topic.VIEWS if equation.kind == "Phi" else Topic.PROPERTIES

    def _needs(self, block: Block) -> list[Block]:
        equations = self._model.equations
        return [self._model.blocks.of(name) for name in block.needs if name in equations]

    def _in_order(self, names: Collection[str]) -> list[Block]:
        done: dict[Block, None] = {}
        roots = [self._model.blocks.of(name) for name in names if name in self._model.equations]
        pending = roots[::-1]
        while pending:
            if waiting := [need for need in self._needs(pending[-1]) if need not in done]:
                pending.append(waiting[0])
            else:
                done[pending.pop()] = None
        return list(done)

    def _upstream(self, blocks: Iterable[Block]) -> set[Block]:
        queue = list(blocks)
        found = set(queue)
        for block in queue:
            new = [need for need in dict.fromkeys(self._needs(block)) if need not in found]
            found.update(new)
            queue += new
        return found

    def _by_topic(self, blocks: list[Block]) -> list[Block]:
        """Keeps to one topic for as long as the order allows."""
        ordered: list[Block] = []
        while blocks:
            ready = [b for b in blocks if not any(need in blocks for need in self._needs(b))]
            current = self.topic(ordered[-1]) if ordered else None
            ordered.append(min(ready, key=lambda b: (self.topic(b) != current, self.topic(b))))
            blocks.remove(ordered[-1])
        return ordered


def _is_thermal(equation: Equation) -> bool:
    return equation.kind in THERMAL or (equation.kind == "T" and bool(equation.rule))


def _is_term(equation: Equation) -> bool:
    return equation.kind in ("eps", "alpha", "rho", "tau", "T", RESISTANCE)

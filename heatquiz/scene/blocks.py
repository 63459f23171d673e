"""Grouping equations into blocks: those that depend on each other are solved together."""

from __future__ import annotations

from collections.abc import Mapping

from heatquiz.records import record
from heatquiz.scene.equation import Equation
from heatquiz.scene.errors import SceneError


@record(eq=False)
class Block:
    equations: tuple[Equation, ...]
    needs: tuple[str, ...]
    """What must be known before it can be solved."""

    @property
    def is_coupled(self) -> bool:
        first = self.equations[0]
        return len(self.equations) > 1 or first.implicit or first.subject in first.needs


class Blocks:
    """The strongly connected components of the equations, found as they are asked for."""

    def __init__(self, equations: Mapping[str, Equation]) -> None:
        self._equations = equations
        self._found: dict[str, Block] = {}

    def of(self, name: str) -> Block:
        if name not in self._found:
            if name not in self._equations:
                raise SceneError(f"{name} has no value here")
            self._search(name)
        return self._found[name]

    def in_order(self) -> list[Block]:
        """Every block, each after those that it needs."""
        for name in self._equations:
            self.of(name)
        return list(dict.fromkeys(self._found.values()))

    def _search(self, root: str) -> None:
        """Gabow's path-based algorithm, with a list in place of recursion."""
        open_names, position, boundaries = [root], {root: 0}, [0]
        path = [(root, iter(self._equations[root].needs))]
        while path:
            name, needs = path[-1]
            for need in needs:
                if need in self._found or need not in self._equations:
                    continue
                if need not in position:
                    position[need] = len(open_names)
                    boundaries.append(len(open_names))
                    open_names.append(need)
                    path.append((need, iter(self._equations[need].needs)))
                    break
                while boundaries[-1] > position[need]:
                    boundaries.pop()
            else:
                path.pop()
                if boundaries[-1] == position[name]:
                    start = boundaries.pop()
                    self._close(open_names[start:])
                    del open_names[start:]

    def _close(self, names: list[str]) -> None:
        equations = tuple(self._equations[name] for name in sorted(names))
        needs = {need: None for e in equations for need in e.needs if need not in names}
        self._found.update(dict.fromkeys(names, Block(equations, tuple(needs))))

"""A model is a set of named equations; a state is the model solved for some inputs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from heatquiz.notation.errors import EvaluationError
from heatquiz.notation.tree import Expression
from heatquiz.scene.blocks import Block, Blocks
from heatquiz.scene.equation import Equation
from heatquiz.scene.errors import SceneError
from heatquiz.scene.solver import Solve, solver_for


class Model:
    """Equations by the name that each fixes. A name with no equation is an input."""

    def __init__(self, equations: Iterable[Equation]) -> None:
        self.equations: Mapping[str, Equation] = {e.subject: e for e in equations}
        self.blocks = Blocks(self.equations)
        self._solvers: dict[Block, Solve] = {}

    def state(self, inputs: Mapping[str, Any]) -> State:
        return State(self, inputs)

    def solver(self, block: Block) -> Solve:
        if block not in self._solvers:
            self._solvers[block] = solver_for(block)
        return self._solvers[block]

    def upstream(self, *names: str) -> dict[str, None]:
        """The names themselves and all that they depend on, inputs too, nearest first."""
        found = dict.fromkeys(names)
        queue = list(found)
        for name in queue:
            for need in self.equations[name].needs if name in self.equations else ():
                if need not in found:
                    found[need] = None
                    queue.append(need)
        return found

    def needed_for(self, *names: str) -> Iterator[Equation]:
        return (self.equations[name] for name in self.upstream(*names) if name in self.equations)

    def replaced(self, *equations: Equation, inputs: Iterable[str] = ()) -> Model:
        """A model with these equations added or exchanged, and with `inputs` no longer solved."""
        freed = set(inputs)
        kept = (equation for name, equation in self.equations.items() if name not in freed)
        return Model((*kept, *equations))

    def rewritten(self, change: Callable[[Equation], Expression]) -> Model:
        """A model with new right sides; this very model if none has changed."""
        changed = [equation.with_right(change(equation)) for equation in self.equations.values()]
        same = all(new is old for new, old in zip(changed, self.equations.values(), strict=True))
        return self if same else Model(changed)


class State(dict[str, Any]):
    """Values in SI by name. Each is solved for when it is first asked for."""

    def __init__(self, model: Model, inputs: Mapping[str, Any]) -> None:
        super().__init__(inputs)
        self.model = model

    def __missing__(self, name: str) -> Any:
        blocks = self.model.blocks
        pending = [name]
        while pending:
            if pending[-1] in self:
                pending.pop()
                continue
            block = blocks.of(pending[-1])
            unsolved = [need for need in block.needs if need not in self]
            if unsolved:
                pending.extend(unsolved)
            else:
                self._solve(block)
        return self[name]

    def _solve(self, block: Block) -> None:
        try:
            self.update(self.model.solver(block)(self))
        except EvaluationError as error:
            raise Unevaluable(block.equations[0], str(error)) from error


class Unevaluable(SceneError):
    """An equation has no finite value for these inputs."""

    def __init__(self, equation: Equation, reason: str) -> None:
        what = "the answer" if equation.kind == "key" else equation.subject
        super().__init__(f"{what} has no value: {reason}")
        self.equation = equation

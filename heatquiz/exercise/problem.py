"""A problem: one structure of a template, ready to be drawn with any seed."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import field
from functools import wraps
from typing import TYPE_CHECKING, Any, TypeVar, TypeVarTuple

from heatquiz.exercise.givens import Given
from heatquiz.exercise.parts.base import Part
from heatquiz.notation.dimension import Dimension
from heatquiz.records import record
from heatquiz.scene.description import Scene
from heatquiz.scene.equation import Condition
from heatquiz.scene.errors import KeyPath
from heatquiz.scene.flows import Flows
from heatquiz.scene.model import Model
from heatquiz.scene.naming import SceneQuantity

if TYPE_CHECKING:
    from heatquiz.exercise.figure.spec import PlotSpec, ShapeSpec
    from heatquiz.exercise.geometry.spec import GeometrySpec

Arguments = TypeVarTuple("Arguments")
Derived = TypeVar("Derived")


@record(eq=False)
class Problem:
    """Compared by identity."""

    text: str
    givens: Mapping[str, Given]
    """Secret ones too."""
    parts: tuple[Part, ...]
    model: Model
    """The lets, the scene's equations, and each part's key under `Part.key_name`."""
    requirements: tuple[Condition, ...]
    """The author's: a draw that fails one is drawn again."""
    conditions: tuple[Condition, ...]
    """Physics: a draw that fails one is an error."""
    dimensions: Mapping[str, Dimension | None]
    """Of every name that the problem defines."""
    differences: frozenset[str]
    """The names that are differences of temperature."""
    quantities: Mapping[str, SceneQuantity]
    """What each of the scene's names stands for."""
    aliases: Mapping[str, str]
    """Other spellings of view factors, and the name that each stands for."""
    labels: Mapping[str, str]
    origins: Mapping[str, KeyPath]
    """Where in the file each equation comes from."""
    flows: Flows | None = None
    geometry: GeometrySpec | None = None
    shapes: tuple[ShapeSpec, ...] = ()
    plots: tuple[PlotSpec, ...] = ()
    derived: dict[Hashable, Any] = field(default_factory=dict, init=False, repr=False)
    """See `kept_with_problem`."""

    @property
    def scene(self) -> Scene | None:
        return self.flows.scene if self.flows else None

    def label(self, name: str) -> str:
        """What a name stands for, in words; empty for a let that has no label."""
        if name in self.labels:
            return self.labels[name]
        return self.quantities[name].label if name in self.quantities else ""


def kept_with_problem(
    derive: Callable[[Problem, *Arguments], Derived],
) -> Callable[[Problem, *Arguments], Derived]:
    """Remembers each result for as long as its problem is in use, and no longer.

    A cache of the function's own would keep problems alive after the student has left them.
    """

    @wraps(derive)
    def remembering(problem: Problem, /, *arguments: *Arguments) -> Derived:
        key = (derive, arguments)
        if key not in problem.derived:
            problem.derived[key] = derive(problem, *arguments)
        result: Derived = problem.derived[key]
        return result

    return remembering

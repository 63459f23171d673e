"""HeatQuiz: a trainer for radiative heat transfer.

The names in `__all__`, and those that `heatquiz.physics` exports, are the public interface.
Every other module is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from heatquiz.errors import HeatQuizError

if TYPE_CHECKING:
    from heatquiz import physics
    from heatquiz.public import Exercise, Given, Part, TemplateInfo, Verdict, draw, templates

__all__ = [
    "Exercise",
    "Given",
    "HeatQuizError",
    "Part",
    "TemplateInfo",
    "Verdict",
    "draw",
    "physics",
    "templates",
]

if not TYPE_CHECKING:  # A type checker that saw this would accept any misspelt name.

    def __getattr__(name: str) -> object:
        # Every command imports this package, and most must start without the engine.
        if name not in __all__:
            raise AttributeError(f"module 'heatquiz' has no attribute {name!r}")
        if name == "physics":
            return import_module("heatquiz.physics")
        return getattr(import_module("heatquiz.public"), name)


def __dir__() -> list[str]:
    return [*__all__, *(name for name in globals() if name.startswith("__"))]

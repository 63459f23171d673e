"""HeatQuiz: a trainer for radiative heat transfer.

The names in `__all__`, and those that `heatquiz.physics` exports, are the public interface.
Every other module is internal.
"""

from typing import TYPE_CHECKING, Any

from heatquiz.errors import HeatQuizError

if TYPE_CHECKING:
    from heatquiz.public import Exercise, Given, Part, TemplateInfo, Verdict, draw, templates

__all__ = [
    "Exercise",
    "Given",
    "HeatQuizError",
    "Part",
    "TemplateInfo",
    "Verdict",
    "draw",
    "templates",
]


def __getattr__(name: str) -> Any:
    # Every command imports this package, and most must start without the engine.
    if name not in __all__:
        raise AttributeError(f"module 'heatquiz' has no attribute {name!r}")
    from heatquiz import public

    return getattr(public, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})

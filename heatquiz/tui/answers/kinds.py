"""The widget for each kind of part, imported when first needed."""

from importlib import import_module
from typing import Any

from heatquiz.tui.answers.base import AnswerWidget
from heatquiz.tui.answers.typed import TypedAnswer

_WITH_OWN_WIDGET = ("choice", "matrix", "flows", "sketch")


def widget_for(kind: str) -> type[AnswerWidget[Any]]:
    if kind not in _WITH_OWN_WIDGET:
        return TypedAnswer
    module = import_module(f"heatquiz.tui.answers.{kind}")
    widget: type[AnswerWidget[Any]] = getattr(module, f"{kind.title()}Answer")
    return widget

"""When Python collects garbage, since a full collection stops every thread while it lasts."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any

_THRESHOLDS = (5000, 5, 200)
"""With these, a full collection hardly ever comes of itself between two exercises."""
_MANY_MODULES = 50
"""scipy, imported for a later exercise, brings hundreds."""

_modules_when_settled = sys.maxsize


@contextmanager
def held_off() -> Iterator[None]:
    """Until `settle`: importing makes many objects, and hardly any garbage."""
    thresholds = gc.get_threshold()
    gc.disable()
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        gc.enable()


def settle() -> None:
    """The modules stay for good, so no collection needs to look at them."""
    global _modules_when_settled
    _modules_when_settled = len(sys.modules)
    gc.freeze()
    gc.set_threshold(*_THRESHOLDS)
    gc.enable()


def collect() -> None:
    """For the moment at which a new exercise has been painted, when nobody types."""
    if gc.isenabled():
        for method in _cached_methods_of_textual():
            method.cache_clear()
        gc.collect()
        if len(sys.modules) > _modules_when_settled + _MANY_MODULES:
            # This keeps the present exercise for good too, which happens once or twice in a run.
            settle()


@cache
def _cached_methods_of_textual() -> set[Any]:
    """They hold on to the lines of removed widgets, and would triple the time of a collection."""
    cached = type(lru_cache(print))
    modules = [each for name, each in sys.modules.copy().items() if name.startswith("textual.")]
    classes = {each for it in modules for each in list(vars(it).values()) if isinstance(each, type)}
    members = [each for it in classes for each in list(vars(it).values())]
    methods = (each.__func__ if isinstance(each, classmethod) else each for each in members)
    return {each for each in methods if isinstance(each, cached)}

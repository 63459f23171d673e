"""When Python collects garbage, since a full collection stops every thread for several frames."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_THRESHOLDS = (5000, 5, 200)
"""With these, a full collection hardly ever comes of itself between two exercises."""
_MANY_MODULES = 50
"""scipy, imported for a later exercise, brings hundreds."""


class _Settled:
    modules = sys.maxsize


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
    _Settled.modules = len(sys.modules)
    gc.freeze()
    gc.set_threshold(*_THRESHOLDS)
    gc.enable()


def collect() -> None:
    """For the moment at which a new exercise has been painted, when nobody types."""
    if gc.isenabled():
        gc.collect()
        if len(sys.modules) > _Settled.modules + _MANY_MODULES:
            # This keeps the present exercise for good too, which happens once or twice in a run.
            settle()

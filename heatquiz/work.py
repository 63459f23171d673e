"""One budget of processor time for a whole task, since the limits on its pieces multiply.

A task is what a user waits for: loading a template, drawing it, marking an answer. The engine's
inner loops call `keep_time`, which ends the task once its time is spent.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic, thread_time

from heatquiz.errors import HeatQuizError

TASK_SECONDS = 10.0
"""Processor time, so that a busy or a sleeping machine refuses nothing."""
SECONDS_FOR_A_VARIANT = 0.2
"""What a task that goes through many variants of a template gets on top, for each."""
_ADVICE = "use fewer surfaces, bands or parts, shorter chains of lets, or less solve and integrate"


class OverBudget(HeatQuizError):
    """A task was given up. This says nothing of whether an answer is right."""


class _TimeIsUp(BaseException):
    """The engine takes many errors for "no value here", and so could mark a right answer wrong."""


class _Budget:
    def __init__(self, seconds: float) -> None:
        self._end = thread_time() + seconds
        # The wall clock is far cheaper to read, and never slower than the processor's.
        self.next_look = monotonic() + seconds

    def look(self) -> None:
        left = self._end - thread_time()
        if left <= 0:
            raise _TimeIsUp
        self.next_look = monotonic() + left


_BUDGET: ContextVar[_Budget | None] = ContextVar("budget", default=None)


@contextmanager
def limited(extra_seconds: float = 0.0) -> Iterator[None]:
    """Marks a task, also as a decorator. Inside another task it draws on that one's budget."""
    outer, seconds = _BUDGET.get(), TASK_SECONDS + extra_seconds
    token = _BUDGET.set(outer or _Budget(seconds))
    try:
        yield
    except _TimeIsUp:
        if outer:
            raise
        raise OverBudget(f"this takes over {seconds:.0f} s to work out; {_ADVICE}") from None
    except (RecursionError, MemoryError) as error:
        raise OverBudget(f"this is too large to work out; {_ADVICE}") from error
    finally:
        _BUDGET.reset(token)


def keep_time() -> None:
    budget = _BUDGET.get()
    if budget is not None and monotonic() > budget.next_look:
        budget.look()

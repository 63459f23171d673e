"""`@record`: an immutable dataclass that is quick to define.

`@dataclass(frozen=True)` compiles six methods for each class, which for the classes that one
exercise needs is an eighth of the app's start. A record compiles only `__init__`. So it is mypy
that refuses an assignment to a field, and the public classes remain frozen dataclasses.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform, overload

Class = TypeVar("Class", bound=type)


@overload
def record(cls: Class, /) -> Class: ...
@overload
def record(
    *, eq: bool = True, kw_only: bool = False, slots: bool = False
) -> Callable[[Class], Class]: ...


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(
    cls: Any = None, /, *, eq: bool = True, kw_only: bool = False, slots: bool = False
) -> Any:
    """The options mean what they do for `dataclass`."""

    def define(cls: Any) -> Any:
        cls.__doc__ = cls.__doc__ or cls.__name__  # Or `dataclass` would write out the signature.
        cls = dataclass(cls, repr=False, eq=False, kw_only=kw_only, slots=slots)
        cls.__repr__ = _written
        if eq:
            _compare_by_fields(cls)
        return cls

    return define if cls is None else define(cls)


def _compare_by_fields(cls: Any) -> None:
    names = [each.name for each in fields(cls) if each.compare]
    # The class makes a tuple of even one field, and tuples skip the members that they share.
    values, compared = attrgetter(*names), attrgetter("__class__", *names)

    def equals(one: object, other: object) -> bool:
        return compared(one) == compared(other) if type(one) is type(other) else NotImplemented

    cls.__eq__, cls.__hash__ = equals, lambda self: hash(values(self))


def _written(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"

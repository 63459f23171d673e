"""The types of value that the tables of a template are made of."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, PlainValidator, WithJsonSchema

from heatquiz.exercise.limits import MOST_CHARACTERS, MOST_LIST_ITEMS
from heatquiz.exercise.prose import flowed
from heatquiz.files.text import printable


class Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True, defer_build=True)


def _number(raw: object) -> float:
    if isinstance(raw, bool) or not isinstance(raw, int | float) or not abs(raw) < 1e300:
        raise ValueError("this must be a finite number; write it without quotes or a unit")
    return float(raw)


def _numbers(raw: object) -> float | tuple[float, ...]:
    if not isinstance(raw, list):
        return _number(raw)
    if not 0 < len(raw) <= MOST_LIST_ITEMS:
        raise ValueError(f"a list must have 1 to {MOST_LIST_ITEMS} numbers; shorten or fill it")
    return tuple(map(_number, raw))


def _written(raw: object) -> str | float:
    if isinstance(raw, str):
        return raw
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        raise ValueError("this must be a number or an expression; put an expression in quotes")
    return _number(raw)


def _by_band(raw: object) -> str | float | dict[str, str | float]:
    if isinstance(raw, dict):
        return {band: _written(value) for band, value in raw.items()}
    return _written(raw)


def _written_or_list(raw: object) -> str | float | tuple[str | float, ...]:
    return tuple(map(_written, raw)) if isinstance(raw, list) else _written(raw)


def _truth(raw: object) -> bool | str:
    if not isinstance(raw, bool | str):
        raise ValueError("this must be true, false or a condition; put a condition in quotes")
    return raw


def _text(raw: str) -> str:
    if len(raw) > MOST_CHARACTERS:
        raise ValueError(f"a text has at most {MOST_CHARACTERS:,} characters; shorten it")
    return flowed(printable(raw))


def _filled(text: str) -> str:
    if not printable(text).strip():
        raise ValueError("this is empty; fill it in")
    return text


def whole(raw: object) -> object:
    """Goes before a `Literal` of numbers, which would take `true` and 1.0 for 1."""
    if type(raw) is not int:
        raise ValueError("this must be a whole number; write it in digits, without quotes")
    return raw


def _word(pattern: str, rule: str) -> Callable[[object], str]:
    def check(raw: object) -> str:
        text = str(raw) if type(raw) is int else raw
        if not isinstance(text, str) or not re.fullmatch(pattern, text):
            raise ValueError(f"this is not a usable name; use {rule}")
        return text

    return check


_NUMBER: dict[str, Any] = {"type": "number"}
_WRITTEN: dict[str, Any] = {"type": ["string", "number"]}

Finite = Annotated[float, PlainValidator(_number), WithJsonSchema(_NUMBER)]
Numbers = Annotated[
    float | tuple[float, ...],
    PlainValidator(_numbers),
    WithJsonSchema({"anyOf": [_NUMBER, {"type": "array", "items": _NUMBER}]}),
]
Written = Annotated[str | float, PlainValidator(_written), WithJsonSchema(_WRITTEN)]
"""A number or an expression."""
WrittenByBand = Annotated[
    str | float | dict[str, str | float],
    PlainValidator(_by_band),
    WithJsonSchema({"anyOf": [_WRITTEN, {"type": "object", "additionalProperties": _WRITTEN}]}),
]
WrittenOrList = Annotated[
    str | float | tuple[str | float, ...],
    PlainValidator(_written_or_list),
    WithJsonSchema({"anyOf": [_WRITTEN, {"type": "array", "items": _WRITTEN}]}),
]
Truth = Annotated[
    bool | str, PlainValidator(_truth), WithJsonSchema({"type": ["boolean", "string"]})
]
Text = Annotated[str, AfterValidator(_text)]
FilledText = Annotated[
    Text, AfterValidator(_filled), WithJsonSchema({"type": "string", "minLength": 1})
]
Id = Annotated[
    str,
    PlainValidator(_word(r"\w[\w.-]{0,99}", "up to 100 letters, digits, dots, - and _, no spaces")),
    WithJsonSchema({"type": "string"}),
]
SurfaceName = Annotated[
    str,
    PlainValidator(_word(r"[^\W_]\w{0,39}", "up to 40 letters, digits and _")),
    WithJsonSchema({"type": ["string", "integer"]}),
]
Identifier = Annotated[
    str,
    PlainValidator(_word(r"[^\W\d_]\w{0,59}", "a letter, then letters, digits and _")),
    WithJsonSchema({"type": "string"}),
]

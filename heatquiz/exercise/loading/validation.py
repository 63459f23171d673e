"""Checking the tables against the schema, and putting pydantic's errors in an author's words."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from heatquiz.exercise.faults import Fault, TemplateError, nearest, suggestion
from heatquiz.exercise.limits import MOST_FAULTS
from heatquiz.exercise.loading.schema import TemplateFile
from heatquiz.scene.errors import KeyPath

_STAND_INS: dict[str, object] = {"id": "x", "title": "x", "topic": "x", "stars": 1, "text": ""}
_PATCHING_ROUNDS = 2
"""The value of a key that was renamed may have faults of its own."""
_EXPECTED = {
    "string_type": "this must be text; put it in quotes",
    "bool_type": "this must be true or false; write it without quotes",
    "int_type": "this must be a whole number; write it without quotes",
    "list_type": "this must be a list; write it in [ ], or use [[ ]] for its tables",
    "dict_type": "this must be a table; write it in { } or under a [heading]",
    "model_type": "this must be a table; write it in { } or under a [heading]",
    "tuple_type": "this must be a list; write it in [ ]",
    "string_pattern_mismatch": "this is not a usable name; use letters, digits and _",
    "float_type": "this must be a number; write it without quotes",
}


def validated(tables: Mapping[str, Any]) -> tuple[TemplateFile, list[Fault]]:
    """The tables as a model, and their faults.

    Where it can, it patches over a fault, so that those behind it are found in the same run.
    """
    if isinstance(version := tables.get("format"), int) and version > 1:
        message = f"format {version} is newer than this HeatQuiz, which reads 1; upgrade HeatQuiz"
        raise TemplateError([Fault(("format",), message)])
    if tables and version != 1 and not tables.keys() & {"part", "alternative", "generator"}:
        # A stranger's assignment may point at any file, so nothing of it is quoted.
        message = "this is not a template; one starts with format = 1, and has a [[part]]"
        raise TemplateError([Fault((), message)])
    try:
        return TemplateFile.model_validate(tables), []
    except ValidationError as error:
        details = error.errors(include_url=False)[:MOST_FAULTS]
    found = {_place(tables, detail): detail for detail in details}
    faults = [_fault(where, detail) for where, detail in found.items()]
    patched = copy.deepcopy(dict(tables))
    for _ in range(_PATCHING_ROUNDS):
        for where, detail in sorted(found.items(), key=lambda item: _patching_order(*item)):
            _patch(patched, where, detail, tables)
        try:
            return TemplateFile.model_validate(patched), faults
        except ValidationError as error:
            details = error.errors(include_url=False)[:MOST_FAULTS]
        found = {_place(patched, detail): detail for detail in details}
    raise TemplateError(faults)


def _place(tables: Mapping[str, Any], detail: ErrorDetails) -> KeyPath:
    """The error's location without the labels that pydantic adds for unions."""
    where: list[str | int] = []
    node: Any = tables
    for index, step in enumerate(detail["loc"]):
        is_last = index == len(detail["loc"]) - 1
        in_table = isinstance(node, Mapping) and step in node
        in_table = in_table and (is_last or node.get("kind") != step)
        if in_table or (isinstance(node, list) and step in range(len(node))):
            where.append(step)
            node = node[step]
        elif detail["type"] == "missing" and is_last:
            where.append(step)
    return (*where, "kind") if detail["type"] == "union_tag_invalid" else tuple(where)


def _fault(where: KeyPath, detail: ErrorDetails) -> Fault:
    kind, context = detail["type"], detail.get("ctx", {})
    if kind == "extra_forbidden":
        known = sorted(_known_keys(detail["loc"][:-1], where[:-1]))
        mend = suggestion(str(where[-1]), known, f"the keys here are {', '.join(known)}")
        message = f"unknown key {where[-1]}; {mend}"
    elif kind == "missing":
        what = "this item" if isinstance(where[-1], int) else f"the key {where[-1]}"
        message = f"{what} is missing; add it"
    elif kind == "union_tag_invalid":
        kinds = [tag.strip("'") for tag in context["expected_tags"].split(", ")]
        mend = suggestion(context["tag"], kinds, f"the kinds are {', '.join(kinds)}")
        message = f"unknown kind {context['tag']}; {mend}"
    elif kind == "value_error":
        message = str(context["error"])
    elif kind == "literal_error":
        message = f"this value is not allowed; write {context['expected']}"
    elif kind == "too_long":
        message = f"this has {len(detail['input'])} items; the limit is {context['max_length']}"
    elif kind == "too_short":
        message = f"this has too few items; give at least {context['min_length']}"
    else:
        message = _EXPECTED.get(kind) or f"{detail['msg'].lower()}; correct it"
    return Fault(where, message)


def _patching_order(where: KeyPath, detail: ErrorDetails) -> tuple[bool, int]:
    """Keys are renamed, the innermost first, while the tables that hold them are still there."""
    return detail["type"] != "extra_forbidden", -len(where)


def _patch(
    tables: dict[str, Any], where: KeyPath, detail: ErrorDetails, written: Mapping[str, Any]
) -> None:
    if detail["type"] == "extra_forbidden":
        table: Any = tables
        for step in where[:-1]:
            table = table[step]
        value = table.pop(where[-1])
        if meant := nearest(str(where[-1]), _known_keys(detail["loc"][:-1], where[:-1])):
            table.setdefault(meant, value)
        return
    match where:
        case ("given" | "secret" as kind, str(name), "label") if detail["type"] == "missing":
            tables[kind][name].setdefault("label", name)
        case ("given" | "secret" as kind, str(name), _, *_):
            unit = tables[kind][name].get("unit")
            unit = unit if isinstance(unit, str) else ""
            tables[kind][name] = {"label": name, "unit": unit, "value": 1}
        case ("surface", str(name), "sees") if type(detail["input"]) in (str, int):
            tables["surface"][name]["sees"] = [detail["input"]]
        case ("require", *_):
            tables["require"] = [detail["input"]] if isinstance(detail["input"], str) else []
        case ("part", int(index), *_):
            tables["part"][index] = {"id": f"unread-{index}", "ask": "?", "answer": 1}
        case ("example", *_):
            tables["example"] = []
        case (str(key),) if key in _STAND_INS:
            tables[key] = _STAND_INS[key]
        case (str(key), *_) if key not in written:
            # An unknown key was taken for a slip for this one, but its value does not fit.
            tables.pop(key, None)


@cache
def _json_schema() -> dict[str, Any]:
    return TemplateFile.model_json_schema()


def _known_keys(labelled: KeyPath, where: KeyPath) -> set[str]:
    """The keys that the schema allows in the table at `where`."""
    nodes = list(_branches(_json_schema()))
    for step in where:
        inner = (
            node.get("properties", {}).get(step)
            or node.get("items")
            or node.get("additionalProperties")
            for node in nodes
        )
        nodes = [b for node in inner if isinstance(node, dict) for b in _branches(node)]
    tagged = [n for n in nodes if n.get("properties", {}).get("kind", {}).get("const") in labelled]
    return {key for node in tagged or nodes for key in node.get("properties", {})}


def _branches(node: dict[str, Any]) -> Iterator[dict[str, Any]]:
    if "$ref" in node:
        yield from _branches(_json_schema()["$defs"][node["$ref"].rpartition("/")[2]])
    for branch in (*node.get("anyOf", ()), *node.get("oneOf", ()), *node.get("allOf", ())):
        yield from _branches(branch)
    yield node

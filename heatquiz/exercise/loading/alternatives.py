"""A template's alternatives of structure: each is laid over the rest and loaded by itself."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from heatquiz.exercise.faults import Fault, TemplateError
from heatquiz.exercise.limits import MOST_ALTERNATIVES
from heatquiz.exercise.loading.assembly import assemble
from heatquiz.exercise.loading.schema import TemplateFile
from heatquiz.exercise.loading.validation import validated
from heatquiz.exercise.problem import Problem

_SHARED = ("format", "id", "title", "topic", "stars", "example", "alternative", "generator")
_REPLACED_WHOLE = ("given", "secret", "let")


def problems_of(tables: Mapping[str, Any]) -> tuple[TemplateFile, tuple[Problem, ...]]:
    """The head of a template, and one problem for each of its alternatives."""
    layers = tables.get("alternative")
    if not (
        isinstance(layers, list)
        and 0 < len(layers) <= MOST_ALTERNATIVES
        and all(isinstance(layer, dict) for layer in layers)
    ):
        file, problem = load_problem(tables)
        return file, (problem,)
    loaded, faults = [], []
    for index, layer in enumerate(layers):
        for key in (key for key in _SHARED if key in layer):
            message = f"{key} is the same for all alternatives; move it to the top level"
            faults.append(Fault(("alternative", index, key), message))
        try:
            loaded.append(load_problem(laid_over(tables, layer)))
        except TemplateError as error:
            faults.extend(_placed(fault, index, layer) for fault in error.faults)
    if faults:
        raise TemplateError(faults)
    return loaded[0][0], tuple(problem for _, problem in loaded)


def load_problem(tables: Mapping[str, Any]) -> tuple[TemplateFile, Problem]:
    file, faults = validated(tables)
    return file, assemble(file, faults)


def laid_over(base: Mapping[str, Any], layer: Mapping[str, Any], key: str = "") -> dict[str, Any]:
    """Tables merge, parts merge by id, requirements add up, and all else is replaced."""
    merged = dict(base)
    for name, new in layer.items():
        old = base.get(name)
        if isinstance(old, dict) and isinstance(new, dict) and key not in _REPLACED_WHOLE:
            is_other_kind = old.get("kind") != new.get("kind", old.get("kind"))
            new = new if is_other_kind else laid_over(old, new, name)
        elif not key and isinstance(old, list) and isinstance(new, list):
            new = old + new if name == "require" else _parts(old, new) if name == "part" else new
        merged[name] = new
    return merged


def _parts(base: list[Any], layer: list[Any]) -> list[Any]:
    if not all(isinstance(part, dict) for part in (*base, *layer)):
        return base + layer
    changes = {str(part.get("id")): part for part in layer}
    kept = [{**part, **changes.pop(str(part.get("id")), {})} for part in base]
    return kept + list(changes.values())


def _placed(fault: Fault, index: int, layer: Mapping[str, Any]) -> Fault:
    """Point at the alternative if the fault lies in what it brought."""
    if not fault.where or fault.where[0] not in layer:
        return fault
    brought = layer[str(fault.where[0])]
    if isinstance(brought, dict) and len(fault.where) > 1 and fault.where[1] not in brought:
        return fault
    return replace(fault, where=("alternative", index, *fault.where))

"""A template's alternatives of structure: each is laid over the rest and loaded by itself."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from heatquiz.exercise.faults import Fault, TemplateError
from heatquiz.exercise.limits import MOST_ALTERNATIVES
from heatquiz.exercise.loading.assembly import assemble
from heatquiz.exercise.loading.overlay import as_written, laid_over
from heatquiz.exercise.loading.schema import TemplateFile
from heatquiz.exercise.loading.validation import validated
from heatquiz.exercise.problem import Problem

_SHARED = ("format", "id", "title", "topic", "stars", "example", "alternative", "generator")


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
            faults += (replace(f, where=as_written(f.where, tables, index)) for f in error.faults)
    if faults:
        raise TemplateError(faults)
    return loaded[0][0], tuple(problem for _, problem in loaded)


def load_problem(tables: Mapping[str, Any]) -> tuple[TemplateFile, Problem]:
    file, faults = validated(tables)
    return file, assemble(file, faults)

"""Checking one file, and giving each finding its line."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from heatquiz.course.assignment import AssignmentError, load_assignment
from heatquiz.course.checking.finding import FileReport, Finding, Remark
from heatquiz.course.checking.proof import remarks_on
from heatquiz.course.checking.trials import errors_from
from heatquiz.exercise.bank import Bank
from heatquiz.exercise.bank_index import is_assignment
from heatquiz.exercise.faults import Fault
from heatquiz.exercise.limits import MOST_BYTES
from heatquiz.exercise.loading.overlay import as_written
from heatquiz.exercise.template import template_from
from heatquiz.files.reading import FileError, read_toml
from heatquiz.files.toml_lines import KeyLines
from heatquiz.game import course_map
from heatquiz.scene.errors import KeyPath
from heatquiz.work import SECONDS_FOR_A_VARIANT, limited

_ALIKE = 0.85
"""Conduction and convection, at 0.8, are two topics."""
_VALUE = re.compile(r"(?<!\w)[-+−]?\d[\d.e+-]*")


def check_file(file: str, count: int, folders: tuple[Path, ...] = ()) -> FileReport:
    """A template is drawn `count` times. An assignment finds its templates in `folders` too."""
    path = Path(file)
    try:
        tables, text = read_toml(path, MOST_BYTES)
    except FileError as error:
        return _unusable(file, error)
    if path.name == course_map.FILE_NAME:
        others = (folder for folder in folders if not folder.samefile(path.parent))
        return _report_of(file, course_map.load_course_map([*others, path.parent], ()).faults)
    if is_assignment(tables):
        try:
            load_assignment(path, Bank(folders))
        except AssignmentError as error:
            return _unusable(file, *error.faults)
        except FileError as error:
            return _unusable(file, error)
        return FileReport(file, ())

    remarks = [*_bare_tolerances(tables), *_misspelt_topic(tables, (*folders, path.parent))]
    try:
        template = template_from(tables, path)
        with limited(count * SECONDS_FOR_A_VARIANT):
            remarks += remarks_on(template, count)
    except Exception as error:
        remarks += errors_from(error, "template", (), None)
    lines = KeyLines(text)
    placed = (replace(remark, where=_place_in_file(remark, tables)) for remark in remarks)
    findings = [_finding(file, remark, tables, lines) for remark in _without_repeats(placed)]
    findings.sort(key=lambda finding: finding.line)
    return FileReport(file, tuple(findings), str(tables.get("id", "")), lines.line_of(["id"]))


def _unusable(file: str, *faults: FileError) -> FileReport:
    found = (Finding(file, fault.line or 1, "error", "file", fault.reason) for fault in faults)
    return FileReport(file, tuple(found))


def _bare_tolerances(tables: Mapping[str, Any]) -> Iterator[Remark]:
    """0.01 is an amount in the part's unit, though it is often meant as 1 %."""
    parts = tables.get("part")
    for index, part in enumerate(parts if isinstance(parts, list) else ()):
        match part:
            case {"tolerance": int(amount) | float(amount), "unit": str(unit)} if unit and amount:
                message = (
                    f"this means {amount:g} {unit}, and not a share of the key; "
                    f'write "{amount:g} {unit}", or a share such as "1%"'
                )
                yield Remark("warning", "bare-tolerance", ("part", index, "tolerance"), message)


def _misspelt_topic(tables: Mapping[str, Any], folders: tuple[Path, ...]) -> Iterator[Remark]:
    """Any new topic gets a station, so a slip would hide the template from its own."""
    topic = str(tables.get("topic", ""))[:100]
    known = [station.topic for station in course_map.load_course_map(folders, ()).stations]
    if topic not in known:
        for meant in get_close_matches(topic.lower(), known, n=1, cutoff=_ALIKE):
            message = f"{topic} would be a new station on the course map; did you mean {meant}?"
            yield Remark("warning", "new-topic", ("topic",), message)


def _report_of(file: str, messages: tuple[str, ...]) -> FileReport:
    own = (message.removeprefix(f"{file}: ") for message in messages)
    return FileReport(file, tuple(Finding(file, 1, "error", "file", message) for message in own))


def _without_repeats(remarks: Iterable[Remark]) -> Iterable[Remark]:
    """Of those that differ only in their values and seeds, the first."""
    first: dict[object, Remark] = {}
    for remark in remarks:
        gist = _VALUE.sub("#", remark.message)
        first.setdefault((remark.code, remark.where, gist), remark)
    return first.values()


def _finding(file: str, remark: Remark, tables: Mapping[str, Any], lines: KeyLines) -> Finding:
    where = remark.where
    message = str(Fault(where, remark.message))
    if where[:1] == ("view",) and "view" not in tables:
        where = ("geometry" if "geometry" in tables else "surface",)
    return Finding(file, lines.line_of(where), remark.level, remark.code, message, remark.seed)


def _place_in_file(remark: Remark, tables: Mapping[str, Any]) -> KeyPath:
    if "generator" in tables and remark.seed is not None:
        return ("generator",)
    if remark.alternative is None or not tables.get("alternative"):
        return remark.where
    return as_written(remark.where, tables, remark.alternative)

"""Checking files and folders, on every core."""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from contextlib import suppress
from pathlib import Path

from heatquiz.course.checking.finding import FileReport, Finding, Level
from heatquiz.errors import HeatQuizError
from heatquiz.exercise.bank import Bank
from heatquiz.exercise.bank_index import is_assignment, template_files
from heatquiz.exercise.limits import MOST_BYTES
from heatquiz.files.reading import read_toml
from heatquiz.files.text import one_line
from heatquiz.game import course_map
from heatquiz.resources import QUESTION_BANK

_WORTH_A_POOL = 6
"""Starting a process takes as long as checking a few templates."""


def files_to_check(references: Sequence[str], bank: Bank) -> list[str]:
    """Each reference is a file, a folder or a template's id. With none, it is the whole bank."""
    found: dict[str, str] = {}
    for reference in references or map(str, (QUESTION_BANK, *bank.folders)):
        if os.path.isdir(reference):  # noqa: PTH112 (Path raises on a name that is too long)
            files = list(template_files(Path(reference)))
            if references and not files:
                raise HeatQuizError(f"{one_line(reference, 400)}: this folder has no .toml file.")
            if (own_map := Path(reference) / course_map.FILE_NAME).is_file():
                files.append(str(own_map))
        else:
            entry = bank.entry(reference)
            files = [entry.file] if entry else [reference, *_set_by(Path(reference), bank)]
        for file in files:
            found.setdefault(os.path.realpath(file), file)
    return list(found.values())


def _set_by(file: Path, bank: Bank) -> list[str]:
    """An assignment is only as sound as the instructor's templates in it."""
    with suppress(HeatQuizError):
        if is_assignment(read_toml(file, MOST_BYTES)[0]):
            from heatquiz.course.assignment import own_templates

            return list(map(str, own_templates(file, bank)))
    return []


def check_files(files: Sequence[str], count: int, bank: Bank) -> Iterator[FileReport]:
    """A report for each file, in the order in which they finish."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    if len(files) < _WORTH_A_POOL or cores == 1:
        yield from (_check(file, count, bank.folders) for file in files)
        return
    pool = ProcessPoolExecutor(
        min(cores or 1, len(files), 60),
        multiprocessing.get_context("spawn"),
        initializer=_prepare_worker,
    )
    try:
        jobs = [pool.submit(_check, file, count, bank.folders) for file in files]
        yield from (job.result() for job in as_completed(jobs))
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare_worker() -> None:
    # Ctrl+C is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Expression trees are many small objects with no cycles; searching them is wasted time.
    gc.set_threshold(20_000, 20, 50)


def _check(file: str, count: int, folders: tuple[Path, ...]) -> FileReport:
    # Imported here, so that a process which only hands out the files does not load the engine.
    from heatquiz.course.checking.one_file import check_file

    return check_file(file, count, folders)


def findings_of(files: Sequence[str], reports: Iterable[FileReport], bank: Bank) -> list[Finding]:
    """All that the reports hold, and repeated ids, in the order of the files."""
    by_file = {report.file: report for report in reports}
    checked = set(map(os.path.realpath, files))
    owners: dict[str, str] = {}
    findings: list[Finding] = []
    for report in (by_file[file] for file in files):
        if name := report.template_id:
            owner, entry = owners.setdefault(name, report.file), bank.entry(name)
            if owner != report.file:
                findings.append(_taken(report, owner, is_error=True))
            elif entry and os.path.realpath(entry.file) not in checked:
                # It works by its path, but could not join the bank.
                findings.append(_taken(report, entry.file, is_error=False))
        findings += report.findings
    return findings


def _taken(report: FileReport, owner: str, *, is_error: bool) -> Finding:
    message = f"id: the id {report.template_id} is repeated, first in {owner}; choose another"
    level: Level = "error" if is_error else "warning"
    return Finding(report.file, report.id_line, level, "repeated-id", one_line(message, 600))

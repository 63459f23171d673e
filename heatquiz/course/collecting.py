"""Takes in the hand-ins of a class, and marks anew the one that counts for each student."""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from heatquiz.course.assignment import Assignment
from heatquiz.course.hand_in import HandIn, read_hand_in
from heatquiz.course.marking import mark_hand_in
from heatquiz.course.students import student_key
from heatquiz.errors import HeatQuizError
from heatquiz.files.reading import FileError
from heatquiz.files.text import one_line
from heatquiz.store.classwork import Classwork, Receipt, Result
from heatquiz.work import OverBudget, limited

MAX_FILES = 20_000
_MAX_DEPTH = 8
_SECONDS_FOR_AN_EXERCISE = 2.0
_LITTER = ("__MACOSX", "Thumbs.db", "desktop.ini")

Track = Callable[[Sequence[Any], str], Iterable[Any]]
"""Passes on the items of a long job, and may show how far it has come."""


def untracked(items: Sequence[Any], description: str) -> Iterable[Any]:
    return items


@dataclass
class Collection:
    """What one run of `collect` found."""

    new: int = 0
    known: int = 0
    refused: list[str] = field(default_factory=list)
    """A message for each file that could not be used."""
    remarks: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    """Each remark, with the students that it is about."""
    results: list[Result] = field(default_factory=list)
    unmarked: dict[str, str] = field(default_factory=dict)
    """The students whose variants a template fails on, with the fault. Earlier marks stand."""


def collect(
    assignment: Assignment,
    places: Sequence[Path],
    records: Classwork,
    *,
    count_late: bool = False,
    track: Track = untracked,
) -> Collection:
    """Keeps the hand-ins in `places`, then replaces the marks of everyone who ever handed in."""
    found = Collection()
    for path in track(_files(places, found), "Reading"):
        _take_in(assignment, path, records, found)
    by_student = defaultdict(list)
    for receipt in records.receipts():
        by_student[student_key(receipt.student)].append(receipt)
    for _, receipts in track(sorted(by_student.items()), "Marking"):
        on_time = [each for each in receipts if not assignment.is_late(each.handed_in)]
        counted = (receipts if count_late or not on_time else on_time)[-1]
        _mark(assignment, counted, receipts, records, found)
    unmarked = set(map(student_key, found.unmarked))
    earlier = records.results() if unmarked else []
    standing = [result for result in earlier if student_key(result.student) in unmarked]
    records.replace_results(found.results + standing)
    return found


def _files(places: Sequence[Path], found: Collection) -> list[Path]:
    files: dict[Path, None] = {}
    for place in places:
        for file in _below(place, _MAX_DEPTH, found) if place.is_dir() else [place]:
            files[file] = None
            if len(files) > MAX_FILES:
                raise FileError(
                    place, f"there are over {MAX_FILES:,} files; is it the right folder?"
                )
    return list(files)


def _below(folder: Path, depth: int, found: Collection) -> Iterator[Path]:
    """Learning platforms give each student a folder, and archives add litter and links."""
    try:
        entries = sorted(folder.iterdir())
    except OSError as error:
        found.refused.append(str(FileError(folder, f"cannot be opened ({error.strerror})")))
        return
    for entry in entries:
        if entry.name.startswith(".") or entry.name in _LITTER:
            continue
        if entry.is_symlink():
            found.refused.append(str(FileError(entry, "a link is not followed; name its target")))
        elif entry.is_dir() and depth:
            yield from _below(entry, depth - 1, found)
        else:
            yield entry


def _take_in(assignment: Assignment, path: Path, records: Classwork, found: Collection) -> None:
    try:
        hand_in = read_hand_in(path)
        if hand_in.assignment != assignment.id:
            which = f"{hand_in.assignment}, not {assignment.id}"
            raise FileError(path, f"{hand_in.student} made this for another assignment: {which}")
    except FileError as error:
        found.refused.append(str(error))
        return
    content = hand_in.as_text()
    digest = hashlib.sha256(content.encode()).hexdigest()
    if records.keep(Receipt(digest, hand_in.student, hand_in.handed_in, str(path)), content):
        found.new += 1
    else:
        found.known += 1


def _mark(
    assignment: Assignment,
    counted: Receipt,
    receipts: list[Receipt],
    records: Classwork,
    found: Collection,
) -> None:
    hand_in = HandIn.from_text(records.content(counted))
    try:
        with limited(len(assignment.exercises) * _SECONDS_FOR_AN_EXERCISE):
            result, remarks = mark_hand_in(assignment, hand_in)
    except OverBudget:
        found.unmarked[counted.student] = "marking takes too long; look at the hand-in's answers"
        return
    except HeatQuizError as error:
        found.unmarked[counted.student] = str(error)
        return
    found.results.append(result)
    if result.late:
        remarks.append(f"late: handed in {_when(assignment, counted)}; counted, and flagged")
    for other in receipts:
        if other != counted:
            remarks.append(_passed_over(assignment, counted, other))
            if other.handed_in < counted.handed_in and not _continues(hand_in, other, records):
                remarks.append("the later hand-in lacks answers of an earlier one; check both")
    for remark in dict.fromkeys(remarks):
        found.remarks[remark].append(counted.student)


def _passed_over(assignment: Assignment, counted: Receipt, other: Receipt) -> str:
    counts, loses = (one_line(each.source, 200) for each in (counted, other))
    if other.handed_in > counted.handed_in:
        why = f"which is late ({_when(assignment, other)}); --count-late would count it"
    else:
        why = f"which is older ({_when(assignment, other)})"
    return f"more than one hand-in: {counts} counts, and not {loses}, {why}"


def _when(assignment: Assignment, receipt: Receipt) -> str:
    zone = assignment.due.tzinfo if assignment.due else None
    return receipt.handed_in.astimezone(zone).isoformat(" ", "minutes")


def _continues(later: HandIn, earlier: Receipt, records: Classwork) -> bool:
    """False where a student began again, as on a fresh database with fresh tries."""

    def answers(hand_in: HandIn) -> set[tuple[str, int, str, str | None]]:
        return {
            (work.template, work.repeat, answer.part, answer.text)
            for work in hand_in.exercises
            for answer in work.answers
        }

    return answers(HandIn.from_text(records.content(earlier))) <= answers(later)

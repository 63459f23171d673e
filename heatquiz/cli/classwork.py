"""`hand-in`, `collect`, `gradebook` and `report`: from a student's answers to a class's marks."""

from __future__ import annotations

import sys
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING

import click

from heatquiz.cli import terminal
from heatquiz.cli.files import (
    FILE,
    STANDARD_OUTPUT,
    as_typed,
    chosen_format,
    deliver,
    name_from,
    output_option,
)
from heatquiz.cli.session import Session, pass_session
from heatquiz.errors import HeatQuizError
from heatquiz.words import counted, first_few

if TYPE_CHECKING:
    from heatquiz.course.assignment import Assignment
    from heatquiz.course.roster.reading import Person, Roster
    from heatquiz.store.classwork import Classwork, Result

_PLATFORMS = ("canvas", "moodle", "brightspace")
_FORMATS = ("csv", "xlsx", "json", *_PLATFORMS)
_STUDENTS_NAMED = 12

roster_option = click.option(
    "--roster", type=FILE, metavar="FILE", help="The class list, as CSV or xlsx."
)


def assignment_in(session: Session, file: Path) -> Assignment:
    from heatquiz.course.assignment import load_assignment

    return load_assignment(file, session.bank)


def roster_in(file: Path) -> Roster:
    from heatquiz.course.roster.reading import read_roster

    roster = read_roster(file)
    for notice in roster.notices:
        terminal.warn(notice)
    return roster


@click.command("hand-in")
@click.argument("file", type=FILE)
@output_option("Where to write; by default, ASSIGNMENT-STUDENT.json.")
@pass_session
def hand_in(session: Session, file: Path, output: Path | None) -> None:
    """Write your answers to an assignment as one file."""
    from heatquiz.course.hand_in import make_hand_in

    session.only_reads = True
    work = assignment_in(session, file)
    session.keep_spelling(work.id)
    student = session.student
    log = session.store.of_assignment(student, work.id)
    made = make_hand_in(work, student, log, datetime.now(UTC))
    output = output or Path(f"{name_from(work.id, student)}.json")
    deliver(made.as_text().encode(), output, *work.files)
    tell = terminal.warn if output == STANDARD_OUTPUT else session.say
    exercises = f"{len(made.exercises)} of {counted(len(work.exercises), 'exercise')}"
    tell(f"{work.title}, by {student}: {counted(made.answer_count, 'answer')} to {exercises}.")
    if not made.answer_count:
        terminal.warn("It is empty. If you have done the work, check --student and --db.")
        if others := [each for each in session.store.students_at(work.id) if each != student]:
            terminal.warn(f"This database has work on it by: {first_few(others, _STUDENTS_NAMED)}")
    if work.is_late(made.handed_in):
        terminal.warn("It is past the due date, so it will be flagged as late.")


@click.command()
@click.argument("file", type=FILE)
@click.argument("places", metavar="[HAND_IN_OR_DIR]...", type=FILE, nargs=-1)
@click.option("--count-late", is_flag=True, help="Let a late hand-in replace one that was in time.")
@pass_session
def collect(session: Session, file: Path, places: tuple[Path, ...], count_late: bool) -> None:
    """Take in hand-ins, and mark them from the typed answers.

    Every run marks anew all who have handed in, so run it again after correcting a key. If a file
    cannot be used, the others are still collected, and the exit status is 1.
    """
    from heatquiz.course import collecting

    session.only_reads = not places
    work = assignment_in(session, file)
    with terminal.tracking() as track:
        records = _records(session, work)
        found = collecting.collect(work, places, records, count_late=count_late, track=track)
    for message in found.refused:
        terminal.warn(f"Left out: {message}")
    for student, fault in found.unmarked.items():
        terminal.warn(f"Not marked anew: {student}: {fault}")
    for remark, students in found.remarks.items():
        session.say(f"{first_few(students, _STUDENTS_NAMED)}: {remark}")
    session.say(
        f"{work.title}: {counted(found.new, 'new hand-in')}, {found.known:,} already collected, "
        f"{len(found.refused):,} left out. {counted(len(found.results), 'student')} marked."
    )
    if found.refused or found.unmarked:
        sys.exit(1)


@click.command()
@click.argument("file", type=FILE)
@click.option(
    "--format", "form", type=click.Choice(_FORMATS, False), help="By default, the file's ending."
)
@roster_option
@output_option("Where to write; by default, standard output.")
@pass_session
def gradebook(
    session: Session, file: Path, form: str | None, roster: Path | None, output: Path | None
) -> None:
    """Write the scores of an assignment, a row per student."""
    from heatquiz.course.gradebook.book import make_gradebook
    from heatquiz.course.gradebook.formats import FORMATS

    session.only_reads = True
    form = chosen_format(form, output, _FORMATS)
    work = assignment_in(session, file)
    listed = roster_in(roster) if roster else None
    book = make_gradebook(work.id, work.title, _results(session, work), listed)
    deliver(FORMATS[form](book), output, *work.files, roster)
    left_out = ", so left out" if form in _PLATFORMS else ""
    for what, people in (("Missing, no hand-in", book.missing), ("Unknown id", book.unknown)):
        if people:
            terminal.warn(f"{what}{left_out} ({len(people)}): {'; '.join(map(_named, people))}")


@click.command()
@click.argument("file", type=FILE)
@output_option("Also write the report as one HTML page with charts.", "--html")
@pass_session
def report(session: Session, file: Path, output: Path | None) -> None:
    """Show the class's scores, hard parts and mistakes."""
    from heatquiz.course.report.analysis import analyse
    from heatquiz.course.report.page import as_page
    from heatquiz.course.report.plain import as_text

    session.only_reads = True
    work = assignment_in(session, file)
    analysis = analyse(_results(session, work))
    if output:
        deliver(as_page(work.title, analysis), output, *work.files)
    if output != STANDARD_OUTPUT:
        session.say(as_text(work.title, analysis))


def _records(session: Session, work: Assignment) -> Classwork:
    from heatquiz.store.classwork import Classwork

    return Classwork(session.store.database, work.id)


def _results(session: Session, work: Assignment) -> list[Result]:
    command = f"heatquiz collect {as_typed(work.file)}"
    results = _records(session, work).results()
    if not results:
        raise HeatQuizError(
            f"No hand-in for {work.id} is in {session.store.database.address.label}. "
            f"Run `{command} FOLDER` first, with the same --db."
        )
    if {result.edition for result in results} != {work.edition}:
        terminal.warn(
            "The assignment or a template has changed since these marks were given; "
            f"`{command}` marks anew."
        )
    return results


def _named(person: Person) -> str:
    return f"{person.id} ({person.name})" if person.name else person.id

"""`worksheet` and `export-questions`: exercises for paper and for Moodle."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from heatquiz.cli import terminal
from heatquiz.cli.classwork import assignment_in, roster_in, roster_option
from heatquiz.cli.files import FILE, STANDARD_OUTPUT, deliver, name_from, output_option
from heatquiz.cli.session import Session, pass_session
from heatquiz.errors import HeatQuizError
from heatquiz.words import counted

if TYPE_CHECKING:
    from heatquiz.exercise.template import Template

_MOST_SHEETS, _MOST_VARIANTS = 2000, 1000


@click.command()
@click.argument("file", type=FILE)
@roster_option
@click.option(
    "--count",
    type=click.IntRange(1, _MOST_SHEETS),
    metavar="N",
    help="So many numbered sheets, in place of a roster.",
)
@output_option("The sheets; by default, ASSIGNMENT-worksheet.html.")
@click.option("--key", type=FILE, metavar="FILE", help="The key; by default, beside the sheets.")
@pass_session
def worksheet(
    session: Session,
    file: Path,
    roster: Path | None,
    count: int | None,
    output: Path | None,
    key: Path | None,
) -> None:
    """Write printable sheets of an assignment, and their key.

    Each student on the roster gets the variants that they have in the app. With neither --roster
    nor --count, there is one sheet, for --student.
    """
    from heatquiz.course.handouts.worksheet import make_worksheets
    from heatquiz.course.roster.reading import Person

    if roster and count:
        raise click.UsageError("Give --roster or --count, not both.")
    work = assignment_in(session, file)
    usual = Path(f"{name_from(work.id, 'worksheet')}.html")
    output = output or usual
    beside = usual if output == STANDARD_OUTPUT or not output.name else output
    key = key or beside.with_name(f"{beside.stem}-key.html")
    if key.resolve() == output.resolve():
        raise click.UsageError("The sheets and the key need a file each.")
    ids = [f"sheet {number + 1}" for number in range(count)] if count else [session.student]
    people = roster_in(roster).people if roster else tuple(map(Person, ids))
    with terminal.tracking() as track:
        made = make_worksheets(work, track(people, "Drawing"))
    deliver(made.sheets, output, *work.files, roster)
    deliver(made.key, key, *work.files, roster)


@click.command("export-questions")
@click.argument("sources", metavar="[TEMPLATE_TOPIC_OR_ASSIGNMENT]...", nargs=-1)
@click.option(
    "--variants",
    "-n",
    type=click.IntRange(1, _MOST_VARIANTS),
    default=10,
    metavar="N",
    help="Variants of each template; by default 10.",
)
@output_option("Where to write; by default, standard output.")
@pass_session
def export_questions(
    session: Session, sources: tuple[str, ...], variants: int, output: Path | None
) -> None:
    """Write number and choice parts as Moodle XML.

    With no template, topic or assignment, it takes the whole bank.
    """
    from heatquiz.course.handouts.moodle import make_quiz

    templates = {each.id: each for each in _templates(session, sources)}
    with terminal.tracking() as track:
        quiz = make_quiz(track(templates.values(), "Drawing"), variants)
    for omission in quiz.left_out:
        terminal.warn(f"Left out: {omission}")
    if not quiz.questions:
        raise HeatQuizError("There is no number or choice part to export, so nothing was written.")
    deliver(quiz.xml, output, *map(Path, sources), *(each.path for each in templates.values()))
    terminal.warn(f"{counted(quiz.questions, 'question')} for Moodle.")


def _templates(session: Session, sources: Sequence[str]) -> Iterator[Template]:
    from heatquiz.exercise.bank_index import is_assignment
    from heatquiz.exercise.limits import MOST_BYTES
    from heatquiz.files.reading import read_toml

    bank = session.bank
    if not sources:
        for fault in bank.faults:
            terminal.warn(f"Left out: {fault}")
        yield from _sound(session, [entry.id for entry in bank.entries])
    for source in sources:
        in_topic = [entry.id for entry in bank.entries if entry.topic == source]
        if in_topic and not bank.entry(source):
            yield from _sound(session, in_topic)
        elif source.endswith(".toml") and is_assignment(read_toml(Path(source), MOST_BYTES)[0]):
            yield from (each.template for each in assignment_in(session, Path(source)).exercises)
        else:
            yield bank.template(source)


def _sound(session: Session, ids: Sequence[str]) -> Iterator[Template]:
    for template_id in ids:
        try:
            yield session.bank.template(template_id)
        except HeatQuizError as error:
            terminal.warn(f"Left out: {error}")

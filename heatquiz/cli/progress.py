"""`stats`, `export` and `import`: one's own progress."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from heatquiz.cli import terminal
from heatquiz.cli.files import FILE, chosen_format, deliver, output_option
from heatquiz.cli.session import Session, pass_session
from heatquiz.words import counted

if TYPE_CHECKING:
    from heatquiz.game.attempt import Attempt

_FORMATS = ("csv", "xlsx", "json")


@click.command()
@click.option("--json", "as_json", is_flag=True, help="Write JSON.")
@pass_session
def stats(session: Session, as_json: bool) -> None:
    """Show your level, mastery, reviews and mistakes."""
    from heatquiz.cli import standing_pages

    session.only_reads = True
    trainer = session.trainer()
    standing = trainer.overview(), trainer.statistics()
    if as_json:
        terminal.say_json(standing_pages.progress_data(*standing))
    else:
        session.say(standing_pages.progress(*standing))


@click.command()
@click.option(
    "--format", "form", type=click.Choice(_FORMATS, False), help="By default, the file's ending."
)
@output_option("Where to write; by default, standard output.")
@pass_session
def export(session: Session, form: str | None, output: Path | None) -> None:
    """Write your attempts as CSV, xlsx or JSON.

    The JSON is the whole log, and `import` reads it.
    """
    from heatquiz.course.log_export import FORMATS

    session.only_reads = True
    write = FORMATS[chosen_format(form, output, _FORMATS)]
    store, student = session.store, session.student
    total = store.count(student)
    if not total:
        terminal.warn(f"{student} has no attempts in {store.database.address.label}.")
    with terminal.tracking() as track:
        content = write(track(store.log(student), "Exporting", total))
    deliver(content, output)


@click.command("import")
@click.argument("file", type=FILE)
@click.option("--as-me", is_flag=True, help="File the attempts under your id, whatever theirs.")
@pass_session
def import_(session: Session, file: Path, as_me: bool) -> None:
    """Merge a JSON export into your progress.

    Importing twice changes nothing.
    """
    from heatquiz.course.log_import import read_log

    log, me = read_log(file), session.student
    owners: Counter[str] = Counter()

    def attempts() -> Iterator[Attempt]:
        for attempt in log:
            owners[me if as_me else attempt.student] += 1
            yield replace(attempt, student=me) if as_me else attempt

    with terminal.tracking() as track:
        added = session.store.append(track(attempts(), "Importing", len(log)))
    known = len(log) - added
    session.say(f"Imported {counted(added, 'attempt')}; {known:,} already there.")
    if others := ", ".join(sorted(owners.keys() - {me})[:5]):
        terminal.warn(
            f"The file has attempts of {others}, and you are {me}. "
            "See them with --student, or import again with --as-me."
        )

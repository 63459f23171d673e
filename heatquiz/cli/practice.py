"""The commands that open the trainer, as the app or in line mode."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from heatquiz.cli import terminal
from heatquiz.cli.files import FILE, as_typed
from heatquiz.cli.session import Session, pass_session

if TYPE_CHECKING:
    from heatquiz.trainer.rounds import Round
    from heatquiz.trainer.trainer import Trainer

_plain_option = click.option(
    "--plain", is_flag=True, help="Line mode, for screen readers and pipes: an answer a line."
)


@click.command()
@click.argument("target", metavar="[TOPIC_OR_TEMPLATE]", required=False)
@click.option("--seed", type=int, metavar="N", help="The first variant; the next have N+1, ...")
@click.option("--count", type=click.IntRange(1), metavar="N", help="Stop after N exercises.")
@click.option(
    "--mode",
    type=click.Choice(["review", "sprint", "exam"]),
    help="Today's review, a timed sprint or a mock exam.",
)
@_plain_option
@pass_session
def practice(
    session: Session,
    target: str | None,
    seed: int | None,
    count: int | None,
    mode: str | None,
    plain: bool,
) -> None:
    """Go straight to an exercise.

    With no topic or template, it carries on where you stopped.
    """
    if mode and (target is not None or seed is not None):
        raise click.UsageError(f"The {mode} chooses its exercises; give no topic or --seed.")
    if count and mode in ("review", "sprint"):
        raise click.UsageError(f"The {mode} sets its own length; leave out --count.")

    def start(trainer: Trainer) -> Round:
        if mode == "exam":
            return trainer.exam(count) if count else trainer.exam()
        if mode:
            return trainer.review() if mode == "review" else trainer.sprint()
        if (target, seed, count) == (None, None, None):
            return trainer.carry_on()
        return trainer.practice(target, seed, count)

    open_trainer(session, start, plain=plain, one_round=count is not None)


@click.command()
@click.argument("file", type=FILE)
@_plain_option
@pass_session
def assignment(session: Session, file: Path, plain: bool) -> None:
    """Work on an assignment, or go on with it."""
    from heatquiz.course.assignment import load_assignment

    work = load_assignment(file, session.bank)
    session.keep_spelling(work.id)

    def start(trainer: Trainer) -> Round:
        return trainer.assignment(work.id, work.title, work.tasks(trainer.student), work.tries)

    open_trainer(session, start, plain=plain)
    if work.due:
        session.say(f"It is due {work.due.astimezone():%a %d %b %Y, %H:%M %Z}.")
    session.say(_how_to_hand_in(session, file))


def _how_to_hand_in(session: Session, file: Path) -> str:
    """Under another id or database the hand-in would be empty. A URL may hold a password."""
    program = ["heatquiz"] if shutil.which("heatquiz") else [sys.executable, "-m", "heatquiz"]
    words = [*program, "hand-in", str(file)]
    if session.named_student:
        words += ["--student", session.named_student]
    for folder in session.folders:
        words += ["--bank", str(folder)]
    command = " ".join(map(as_typed, words))
    same = ", with the same --db" if session.db else ""
    return f"To write the file to hand in, run this{same}:\n  {command}"


def open_trainer(
    session: Session,
    start: Callable[[Trainer], Round] | None = None,
    *,
    plain: bool = False,
    one_round: bool = False,
) -> None:
    """Without `start`, the app shows its map and line mode carries on."""
    if not plain and terminal.is_interactive() and os.environ.get("TERM") != "dumb":
        from heatquiz.tui import garbage

        with garbage.held_off():
            from heatquiz.tui.app import run_app

            run_app(session.trainer, start, ascii=session.ascii)
        return
    from heatquiz.cli.line_mode.loop import run_line_mode

    trainer = session.trainer()
    first = start(trainer) if start else trainer.carry_on()
    if not plain:
        terminal.warn("The app needs a terminal, so this is line mode (--plain).")
    run_line_mode(trainer, first, ascii=session.ascii, one_round=one_round)

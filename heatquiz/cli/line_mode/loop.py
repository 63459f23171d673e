"""Reads a line, acts on it, and goes on until the input ends."""

from __future__ import annotations

import sys
from contextlib import suppress

from heatquiz.cli import terminal
from heatquiz.cli.line_mode.commands import Quit
from heatquiz.cli.line_mode.desk import Desk
from heatquiz.cli.line_mode.parsing import command_in
from heatquiz.errors import HeatQuizError
from heatquiz.store.errors import StoreError
from heatquiz.trainer.errors import TrainerError
from heatquiz.trainer.rounds import Round
from heatquiz.trainer.trainer import Trainer

_PROMPT = "> "
_LONGEST_LINE = 20_000


def run_line_mode(trainer: Trainer, first: Round, *, ascii: bool, one_round: bool) -> None:
    """With `one_round` it ends when the first round does, and offers no other."""
    if terminal.is_interactive():
        # Importing it is what gives `input` its cursor keys and history.
        with suppress(ImportError):
            import readline  # noqa: F401
    desk = Desk(trainer, first, ascii=ascii, offers_more=not one_round)
    desk.say(f"{first.title}, for {trainer.student}. Type an answer a line, or :help.")
    try:
        desk.next_exercise()
        if first.number == 0 and first.mode == "practice":
            raise TrainerError("There is no exercise that can be used; run `heatquiz check`.")
        while not (one_round and desk.is_over) and (line := _read()) is not None:
            try:
                _act(desk, line)
            except Quit:
                break
            except StoreError as error:
                # The lines of a script would go on to answer the wrong parts.
                if not terminal.is_interactive():
                    raise
                desk.say(f"That was not saved. {error}")
            except HeatQuizError as error:
                desk.say(str(error))
        desk.take_leave()
    finally:
        desk.round.leave()


def _act(desk: Desk, line: str) -> None:
    if desk.notice_the_time():
        return
    if command := command_in(line, desk):
        command()
    elif desk.part_id is not None and line:
        desk.answer(line)
    elif desk.part_id is not None:
        desk.say("Type an answer, or :hint, :skip, :giveup, :help or :quit.")
    elif desk.is_over and not line:
        desk.begin(desk.trainer.carry_on())
    else:
        desk.say(desk.choices())


def _read() -> str | None:
    """None at the end of the input."""
    if terminal.is_interactive():
        try:
            return input(_PROMPT).strip()
        except EOFError:
            print()
            return None
    print(_PROMPT, end="", flush=True)
    line = rest = sys.stdin.readline(_LONGEST_LINE) if sys.stdin else ""
    while len(rest) == _LONGEST_LINE and not rest.endswith("\n"):
        rest = sys.stdin.readline(_LONGEST_LINE)
    print()
    return line.removeprefix("\ufeff").strip() if line else None

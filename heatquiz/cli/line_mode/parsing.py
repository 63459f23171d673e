"""Tells a command from an answer."""

from collections.abc import Callable
from difflib import get_close_matches

from heatquiz.cli.line_mode.commands import COMMANDS
from heatquiz.cli.line_mode.desk import Desk
from heatquiz.files.text import one_line
from heatquiz.trainer.errors import TrainerError

_SPELLINGS = {"?": "help", "give up": "giveup", "give-up": "giveup", "exit": "quit"}


def command_in(line: str, desk: Desk) -> Callable[[], None] | None:
    """What the line asks for, unless it is an answer."""
    is_marked = line.startswith((":", "/"))
    text = line[1:].strip() if is_marked else line
    name, _, argument = _SPELLINGS.get(text.lower(), text).partition(" ")
    name = name.lower()
    if is_marked:
        name = _completed(name)
    elif name not in COMMANDS or _can_be_read(desk, line):
        return None
    return lambda: COMMANDS[name].run(desk, argument.strip())


def _can_be_read(desk: Desk, line: str) -> bool:
    """A bare `hint` is an answer where the exercise has a symbol h_int."""
    sitting, part_id = desk.sitting, desk.part_id
    return bool(sitting and part_id and sitting.preview(part_id, line).error is None)


def _completed(name: str) -> str:
    fitting = [name] if name in COMMANDS else [each for each in COMMANDS if each.startswith(name)]
    if name and len(fitting) == 1:
        return fitting[0]
    nearest = fitting if name and fitting else get_close_matches(name, COMMANDS, n=1)
    advice = f"Did you mean :{' or :'.join(nearest)}?" if nearest else "Type :help for the list."
    raise TrainerError(f"There is no command :{one_line(name, 30)}. {advice}")

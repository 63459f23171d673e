"""What the global options choose: the database, the student, the bank and the look of text."""

from __future__ import annotations

import getpass
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from heatquiz.cli import terminal
from heatquiz.course.students import checked_id, student_key

if TYPE_CHECKING:
    from heatquiz.exercise.bank import Bank
    from heatquiz.notation.style import Style
    from heatquiz.store.log import Store
    from heatquiz.trainer.trainer import Trainer


@dataclass
class Session:
    """Nothing is opened, or imported, until a command asks for it."""

    db: str | None = None
    named_student: str | None = None
    folders: tuple[Path, ...] = ()
    asked_for_ascii: bool = False
    only_reads: bool = False
    """Set by a command that has nothing to keep, so that a mistyped --db leaves no file."""

    @property
    def student(self) -> str:
        return self.named_student or _login_name()

    @property
    def ascii(self) -> bool:
        return self.asked_for_ascii or not terminal.shows_unicode()

    @property
    def style(self) -> Style:
        from heatquiz.notation.style import Style

        return Style(ascii=self.ascii)

    @cached_property
    def bank(self) -> Bank:
        from heatquiz.exercise.bank import Bank

        return Bank(self.folders)

    @cached_property
    def store(self) -> Store:
        from heatquiz.store.log import Store

        store = Store(self.db, create=not self.only_reads)
        if self.db and not store.exists:
            terminal.warn(f"There is no database at {store.database.address.label}; check --db.")
        return store

    def trainer(self) -> Trainer:
        from heatquiz.trainer.trainer import Trainer

        return Trainer(self.store, self.bank, self.student)

    def keep_spelling(self, assignment_id: str) -> None:
        """`Ada` goes on with the work of `ada`: they have the same variants, and one mark."""
        known = self.store.students_at(assignment_id)
        if self.student not in known:
            same = (each for each in known if student_key(each) == student_key(self.student))
            self.named_student = next(same, self.named_student)

    def close(self) -> None:
        if "store" in vars(self):
            self.store.close()

    def say(self, text: str = "") -> None:
        terminal.say(text, ascii=self.ascii)


pass_session = click.make_pass_decorator(Session, ensure=True)


def shared_options(*, hidden: bool = False) -> list[click.Parameter]:
    """The global options. The `hidden` copies, for a subcommand, leave the environment alone."""

    def option(name: str, help: str, **settings: Any) -> click.Option:
        return click.Option(
            [f"--{name}"],
            envvar=None if hidden else f"HEATQUIZ_{name.upper()}",
            show_envvar=True,
            callback=_note,
            expose_value=False,
            hidden=hidden,
            help=help,
            **settings,
        )

    folder = click.Path(path_type=Path, readable=False)
    return [
        option("db", "A SQLite file, or a postgresql:// URL.", metavar="PATH_OR_URL"),
        option("student", "Whose progress; by default your login name.", metavar="ID"),
        option("bank", "Add a folder of templates.", metavar="DIR", type=folder, multiple=True),
        option("ascii", "Draw and write in plain ASCII, for old consoles.", is_flag=True),
    ]


def _note(context: click.Context, option: click.Parameter, value: Any) -> None:
    root = context.find_root()
    if root.obj is None:
        root.obj = Session()
        root.call_on_close(root.obj.close)
    session: Session = root.obj
    match option.name:
        case "db" if value is not None:
            session.db = value
        case "student" if value is not None:
            try:
                session.named_student = checked_id(value).strip()
            except ValueError as error:
                raise click.BadParameter(f"{error}.") from None
        case "bank":
            session.folders += value
        case "ascii" if value:
            session.asked_for_ascii = True


def _login_name() -> str:
    try:
        return checked_id(getpass.getuser())
    except (OSError, KeyError, ImportError, ValueError):
        # A container's user often has a number and no name.
        return "student"

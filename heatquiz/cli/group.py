"""The `heatquiz` command: its options, its subcommands, and how each of them ends."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from difflib import get_close_matches
from importlib import import_module
from typing import Any

import click

from heatquiz.cli import terminal
from heatquiz.cli.session import Session, pass_session, shared_options
from heatquiz.files.text import one_line

FAILED, INTERRUPTED, PIPE_CLOSED = 1, 130, 141
"""The last two are what a shell reports for a program that these signals end."""

_SECTIONS = {
    "Practising": {
        "practice": "practice.practice",
        "lesson": "lesson.lesson",
        "stats": "progress.stats",
        "export": "progress.export",
        "import": "progress.import_",
        "assignment": "practice.assignment",
        "hand-in": "classwork.hand_in",
    },
    "Exercises": {"list": "listing.list_", "show": "show.show", "grade": "grade.grade"},
    "Running a class": {
        "collect": "classwork.collect",
        "gradebook": "classwork.gradebook",
        "report": "classwork.report",
        "worksheet": "handouts.worksheet",
        "export-questions": "handouts.export_questions",
    },
    "Writing templates": {
        "new": "authoring.new",
        "preview": "authoring.preview",
        "check": "authoring.check",
        "schema": "authoring.schema",
    },
}
_COMMANDS = {name: place for section in _SECTIONS.values() for name, place in section.items()}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name in _COMMANDS and cmd_name not in self.commands:
            module, function = _COMMANDS[cmd_name].split(".")
            command = getattr(import_module(f"heatquiz.cli.{module}"), function)
            taken = {flag for parameter in command.params for flag in parameter.opts}
            # People type these after the command as often as before it.
            command.params += [o for o in shared_options(hidden=True) if o.opts[0] not in taken]
            self.add_command(command, cmd_name)
        return self.commands.get(cmd_name)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in _COMMANDS and not ctx.resilient_parsing:
            nearest = get_close_matches(args[0], _COMMANDS, n=1)
            advice = f" Did you mean '{nearest[0]}'?" if nearest else ""
            # What stands here by mistake may be a database's address, with its password.
            word = "" if "@" in args[0] or "=" in args[0] else f" '{one_line(args[0], 40)}'"
            ctx.fail(f"No such command{word}.{advice}")
        return super().resolve_command(ctx, args)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, _COMMANDS))
        for title, names in _SECTIONS.items():
            commands = {name: self.get_command(ctx, name) for name in names}
            rows = [(n.ljust(width), c.get_short_help_str(60)) for n, c in commands.items() if c]
            with formatter.section(title):
                formatter.write_dl(rows)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        terminal.prepare_streams()
        with _ending_cleanly():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _ending_cleanly():
            return super().invoke(ctx)


@contextmanager
def _ending_cleanly() -> Iterator[None]:
    """Turns whatever stops a command into an exit status and at most one message."""
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except click.exceptions.Exit:
        raise
    except click.UsageError as error:
        raise click.UsageError(terminal.discreet(error.format_message()), error.ctx) from None
    except (KeyboardInterrupt, click.Abort):
        sys.exit(INTERRUPTED)
    except BrokenPipeError:
        _drop_output()
        sys.exit(PIPE_CLOSED)
    except Exception as error:
        if os.environ.get("HEATQUIZ_DEBUG"):
            raise
        if isinstance(error, OSError):
            _drop_output()
        terminal.warn(f"Error: {terminal.explanation(error)}")
        sys.exit(FAILED)


def _drop_output() -> None:
    """Python flushes standard output once more as it ends, and would complain if that failed."""
    with suppress(OSError, ValueError):
        descriptor = sys.stdout.fileno()
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


@click.group(
    "heatquiz",
    cls=_Commands,
    params=shared_options(),
    invoke_without_command=True,
    subcommand_metavar="[COMMAND]",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(package_name="heatquiz", message="heatquiz %(version)s")
@pass_session
def main(session: Session) -> None:
    """A trainer for radiative heat transfer. With no command, it opens the app."""
    # pydantic would search every installed package for plug-ins, which HeatQuiz has no use for.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    if click.get_current_context().invoked_subcommand is None:
        from heatquiz.cli.practice import open_trainer

        open_trainer(session)

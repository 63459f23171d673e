"""The files that commands read and write: their options, formats and delivery."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Collection
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import click

from heatquiz.cli import terminal
from heatquiz.files.reading import FileError
from heatquiz.files.writing import write_bytes
from heatquiz.resources import expanded

_Function = TypeVar("_Function", bound=Callable[..., Any])
_SQLITE = b"SQLite format 3\0"

FILE = click.Path(path_type=Path, readable=False)
"""Left unchecked, since a missing file is a bad file (status 1) and not bad usage."""
STANDARD_OUTPUT = Path("-")


def output_option(help: str, *aliases: str) -> Callable[[_Function], _Function]:
    return click.option("-o", "--output", *aliases, "output", type=FILE, metavar="FILE", help=help)


def chosen_format(named: str | None, output: Path | None, formats: Collection[str]) -> str:
    """The one named, or else that of the file's ending, or else CSV."""
    ending = output.suffix.lower().removeprefix(".") if output else ""
    form = named or (ending if ending in formats else "csv")
    if form == "xlsx" and output in (None, STANDARD_OUTPUT) and sys.stdout.isatty():
        raise click.UsageError("A workbook needs a file; add -o NAME.xlsx.")
    return form


def name_from(*words: str) -> str:
    """A name for a file that every system accepts."""
    return re.sub(r"[^\w.-]+", "_", "-".join(words))[:100]


def as_typed(word: str | Path) -> str:
    """For a command that the user may copy. Every shell knows double quotes."""
    return str(word) if re.fullmatch(r"[\w./:+@-]+", str(word)) else f'"{word}"'


def deliver(content: bytes, output: Path | None, *inputs: Path | None) -> None:
    """Writes to the file or to standard output, but never over an input or a database."""
    if output is None or output == STANDARD_OUTPUT:
        sys.stdout.flush()
        sys.stdout.buffer.write(content)
        return
    output = expanded(output)
    if _is_precious(output, [path for path in inputs if path]):
        raise FileError(output, "this is an input or a database; choose another name to write to")
    write_bytes(output, content)
    terminal.warn(f"Wrote {output}")


def _is_precious(output: Path, inputs: list[Path]) -> bool:
    with suppress(OSError, ValueError):
        if output.is_file():
            with output.open("rb") as file:
                is_database = file.read(len(_SQLITE)) == _SQLITE
            return is_database or any(output.samefile(each) for each in inputs if each.exists())
    return False

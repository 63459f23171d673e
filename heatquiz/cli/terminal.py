"""All output goes through here, so that it suits the console and cannot command it."""

from __future__ import annotations

import codecs
import io
import json
import re
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from heatquiz.errors import HeatQuizError
from heatquiz.files.text import one_line, printable

_WIDEST = 100
_NEAREST_ASCII = "heatquiz-nearest-ascii"
_PASSWORD = re.compile(r"(postgres[\w+]*:/+[^\s:]*:)\S*(?=@)|(password=)[^\s&']+", re.IGNORECASE)
_UNSAFE_IN_JSON = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def prepare_streams() -> None:
    """What a console cannot show is spelt in ASCII, and stray bytes in the input do no harm."""
    codecs.register_error(_NEAREST_ASCII, _nearest_ascii)
    streams = ((sys.stdout, _NEAREST_ASCII), (sys.stderr, _NEAREST_ASCII), (sys.stdin, "replace"))
    for stream, errors in streams:
        if isinstance(stream, io.TextIOWrapper):
            with suppress(ValueError):
                stream.reconfigure(errors=errors)


def shows_unicode() -> bool:
    return (sys.stdout.encoding or "utf-8").lower().startswith("utf")


def is_interactive() -> bool:
    return bool(sys.stdin and sys.stdin.isatty() and sys.stdout.isatty())


def width() -> int:
    return max(30, min(shutil.get_terminal_size().columns, _WIDEST) - 1)


def say(text: str = "", *, ascii: bool = False) -> None:
    text = printable(text)
    print(_in_ascii(text) if ascii else text)


def warn(text: str) -> None:
    with suppress(OSError):
        print(discreet(text), file=sys.stderr, flush=True)


def discreet(message: str) -> str:
    """A database's address may be typed in the wrong place, and then quoted with its password."""
    return _PASSWORD.sub(lambda found: f"{found[1] or found[2]}***", printable(message))


def say_json(data: object, indent: int | None = 2) -> None:
    text = json.dumps(data, indent=indent, ensure_ascii=not shows_unicode(), allow_nan=False)
    print(_UNSAFE_IN_JSON.sub(lambda found: f"\\u{ord(found[0]):04x}", text), flush=True)


def explanation(error: Exception) -> str:
    """What to tell the user about any error."""
    if isinstance(error, HeatQuizError):
        return str(error)
    if isinstance(error, OSError):
        place = f"{error.filename}: " if error.filename else ""
        return one_line(f"{place}{error.strerror or error}.", 500)
    cause = one_line(f"{type(error).__name__}: {error}", 200)
    return f"HeatQuiz has a fault ({cause}). Set HEATQUIZ_DEBUG=1 for details, and report it."


def wrapped(text: str, first: str = "", rest: str | None = None) -> str:
    """Each line of `text` folded to the terminal, after the indents `first` and `rest`."""
    rest = " " * len(first) if rest is None else rest
    folder = textwrap.TextWrapper(width(), break_long_words=False, break_on_hyphens=False)
    folder.subsequent_indent = rest
    lines = []
    for number, line in enumerate(printable(text).split("\n")):
        folder.initial_indent = rest if number else first
        lines.append(folder.fill(line))
    return "\n".join(lines)


def table(rows: Sequence[Sequence[str]], indent: str = "", *, ascii: bool = False) -> str:
    """Rows of cells, lined up in columns."""
    from rich.cells import cell_len

    cells = [[one_line(_in_ascii(cell) if ascii else cell, 500) for cell in row] for row in rows]
    widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
    padded = (
        (cell + " " * (room - cell_len(cell)) for cell, room in zip(row, widths, strict=True))
        for row in cells
    )
    return "\n".join(indent + "  ".join(row).rstrip() for row in padded)


@contextmanager
def tracking() -> Iterator[Callable[..., Iterable[Any]]]:
    """Gives `track(items, label, total=None)`, which passes the items on.

    A terminal shows a bar for them until the block ends.
    """
    if not sys.stderr.isatty():
        yield lambda items, label, total=None: items
        return
    from rich import progress as rich
    from rich.console import Console

    columns = (
        rich.TextColumn("{task.description}", markup=False),
        rich.BarColumn(),
        rich.MofNCompleteColumn(),
        rich.TimeRemainingColumn(),
    )
    console = Console(stderr=True)
    with rich.Progress(*columns, console=console, transient=True, redirect_stdout=False) as bars:
        yield lambda items, label, total=None: bars.track(items, total, description=label)


def _in_ascii(text: str) -> str:
    if text.isascii():
        return text
    from heatquiz.notation.numbers import to_ascii

    return to_ascii(text)


def _nearest_ascii(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return _in_ascii(error.object[error.start : error.end]), error.end

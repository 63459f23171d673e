"""The typed form of a table of view factors: row by row, or entry by entry with names."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache

from heatquiz.exercise.parts.matrix import MatrixPart
from heatquiz.exercise.variant import Variant
from heatquiz.notation.alphabet import quote
from heatquiz.notation.dimension import DIMENSIONLESS
from heatquiz.notation.errors import ReadError
from heatquiz.notation.quantity import read_quantity
from heatquiz.notation.style import Style
from heatquiz.notation.tokens import checked
from heatquiz.notation.units import NO_UNIT
from heatquiz.scene.naming import view_spellings
from heatquiz.scene.view_rules import Pair

UNKNOWN = "?"
Span = tuple[int, int]
Entries = dict[Pair, float | None]
"""None stands for an entry that the student does not know."""

_LABEL = re.compile(r"(?<![^\s;,=])([^\s;,=\d][^\s;,=]*)\s*=")
_ROW = re.compile(r"[^;\n\[\]]+")
_PLAIN_COMMA = r"\||(?<!\d),|,(?!\d)"
_OPERATOR = r"-+*/^×·\s"
_SEPARATORS = (
    re.compile(_PLAIN_COMMA),
    re.compile(rf"{_PLAIN_COMMA}|(?<![{_OPERATOR}(])\s+(?![{_OPERATOR}%)])"),
    re.compile(r"[|,]"),
)
"""A comma between digits may be a decimal one, and a space may lie within an entry."""


def written(part: MatrixPart, cells: Mapping[Pair, str]) -> str:
    """By name, which leaves no doubt whatever the cells hold."""
    return "; ".join(f"{part.names[pair]} = {cells.get(pair, '').strip()}" for pair in part.asked)


def cells_of(variant: Variant, part: MatrixPart, text: str) -> dict[Pair, Span]:
    """Where each entry stands in the text."""
    text = checked(text)
    return dict(_by_name(part, text) if "=" in text else _by_row(variant, part, text))


def read_entries(variant: Variant, part: MatrixPart, text: str, style: Style) -> Entries:
    cells, entries = cells_of(variant, part, text), Entries()
    for pair in part.names:
        start, end = cells.get(pair, (len(text), len(text)))
        symbol = part.symbol(pair, style)
        if start < end:
            try:
                entries[pair] = entry_at(text, (start, end))
            except ReadError as error:
                raise ReadError(f"{symbol}: {error.message}", error.position, error.end) from None
        elif pair not in part.shown:
            raise ReadError(f"{symbol} is missing. Type it, or ? if you do not know.", start, end)
        if pair in part.shown and not _agrees(variant, part, pair, entries.pop(pair, None)):
            raise ReadError(f"{symbol} is filled in already, with another value.", start, end)
    return entries


def entry_at(text: str, span: Span) -> float | None:
    start, end = span
    if text[start:end] == UNKNOWN:
        return None
    try:
        return _entry(text[start:end])
    except ReadError as error:
        raise error.moved(start) from None


@lru_cache(maxsize=256)
def _entry(text: str) -> float:
    """Each way to cut a row meets the same entries, and so does each key that is typed."""
    quantity = read_quantity(text, NO_UNIT)
    if quantity.unit.dimension != DIMENSIONLESS:
        raise ReadError("A view factor is a pure number. Use no units or symbols.", 0, len(text))
    return quantity.value


def _agrees(variant: Variant, part: MatrixPart, pair: Pair, value: float | None) -> bool:
    key = part.key(variant, pair)
    return value is None or abs(value - key) <= max(part.allowance(key), 0.01)


def _trimmed(text: str, start: int, end: int) -> Span:
    inner = text[start:end].rstrip(" \t\n,;|")
    return start + len(inner) - len(inner.lstrip(" \t\n,|")), start + len(inner)


def _by_name(part: MatrixPart, text: str) -> Iterator[tuple[Pair, Span]]:
    labels = list(_LABEL.finditer(text))
    if not labels or text[: labels[0].start()].strip():
        end = labels[0].start() if labels else len(text)
        raise ReadError("Name every entry, as in F12 = 0.5, or none.", 0, end)
    seen: set[Pair] = set()
    waiting: list[Pair] = []
    ends = [*(label.start() for label in labels[1:]), len(text)]
    for label, end in zip(labels, ends, strict=True):
        pair = _named(part, label)
        if pair in seen:
            raise ReadError(f"{quote(label[1])} is given twice. Keep one.", *label.span(1))
        seen.add(pair)
        waiting.append(pair)
        # With nothing at all before the next name, this is a chain: F12 = F13 = 0.5.
        if text[label.end() : end].strip() or end == len(text):
            yield from ((each, _trimmed(text, label.end(), end)) for each in waiting)
            waiting = []


def _named(part: MatrixPart, label: re.Match[str]) -> Pair:
    def letters(name: str) -> str:
        plain = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", name).casefold())
        return re.sub(r"^(?:varphi|phi|φ)", "f", plain)

    exact = [pair for pair in part.names if label[1] in view_spellings(*pair)]
    alike = [pair for pair, name in part.names.items() if letters(name) == letters(label[1])]
    if len(exact or alike) != 1:
        message = f"{quote(label[1])} is not one entry of the table, as {part.found[0]} is."
        raise ReadError(message, *label.span(1))
    return (exact or alike)[0]


def _by_row(variant: Variant, part: MatrixPart, text: str) -> Iterator[tuple[Pair, Span]]:
    spans = [_trimmed(text, *match.span()) for match in _ROW.finditer(text)]
    typed = [(start, end) for start, end in spans if start < end]
    rows = {f"Row {row}": [pair for pair in part.names if pair[0] == row] for row in part.rows}
    if len(typed) != len(rows):
        rows = {name: row for name, row in rows.items() if not part.shown.issuperset(row)}
    if len(typed) == 1 < len(rows):
        with suppress(ReadError):
            yield from _row(variant, part, text, typed[0], "", list(part.names))
            return
    if len(typed) != len(rows):
        span = typed[len(rows)] if len(typed) > len(rows) else (len(text), len(text))
        count = f"{len(rows)} rows, with ; between them" if len(rows) > 1 else "one row"
        raise ReadError(f"Type {count}; this has {len(typed)}.", *span)
    for span, (name, row) in zip(typed, rows.items(), strict=True):
        yield from _row(variant, part, text, span, name, row)


def _row(
    variant: Variant, part: MatrixPart, text: str, span: Span, name: str, row: Sequence[Pair]
) -> list[tuple[Pair, Span]]:
    """The one way to cut a row into entries that makes sense."""
    asked = [pair for pair in row if pair not in part.shown]
    cuts = []
    for separator in _SEPARATORS:
        spans = _cut(text, span, separator)
        pairs = row if len(spans) == len(row) else asked
        if len(spans) == len(pairs):
            cuts.append((separator, list(zip(pairs, spans, strict=True))))
    sensible = [cut for _, cut in cuts if _is_sensible(variant, part, text, cut)]
    if any(cut != sensible[0] for cut in sensible):
        raise ReadError(f"{name} can be read in two ways. Use decimal points and commas.", *span)
    # Commas between digits separate only where that makes sense: 0,5 is never 0 and 5.
    found = sensible or [cut for separator, cut in cuts if separator is not _SEPARATORS[-1]]
    if not found:
        count = f"{len(asked)} entries, with commas between" if len(asked) > 1 else "one entry"
        raise ReadError(f"{name} needs {count}.", *span)
    return found[0]


def _cut(text: str, span: Span, separator: re.Pattern[str]) -> list[Span]:
    edges = [edge for match in separator.finditer(text, *span) for edge in match.span()]
    pieces = zip([span[0], *edges[1::2]], [*edges[::2], span[1]], strict=True)
    return [(start, end) for start, end in (_trimmed(text, *it) for it in pieces) if start < end]


def _is_sensible(
    variant: Variant, part: MatrixPart, text: str, cut: Sequence[tuple[Pair, Span]]
) -> bool:
    try:
        values = [(pair, entry_at(text, span)) for pair, span in cut]
    except ReadError:
        return False
    return all(
        _agrees(variant, part, pair, value) if pair in part.shown else (value or 0) <= 1
        for pair, value in values
    )

"""The cells of a roster file as text, in each way that the file could be read."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from heatquiz.files.reading import FileError, read_bytes, read_text
from heatquiz.files.text import one_line

MAX_BYTES = 5_000_000
MAX_UNPACKED_BYTES = 20_000_000
MAX_ROWS = 20_000
MAX_COLUMNS = 50
_MAX_SHEETS = 10
_MAX_TAGS = 1_500_000
_MAX_STYLE_TAGS = 100_000
_LONGEST_CELL = 1000
_DELIMITERS = ",;\t|"
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

Grid = list[tuple[int, list[str]]]
"""The rows that are not blank, each with its line."""


def readings(path: Path) -> Iterator[Grid]:
    """A grid for each sheet of a workbook, or for each delimiter that a text file might use."""
    content = read_bytes(path, MAX_BYTES)
    if content.startswith(_OLD_OFFICE):
        raise FileError(path, "this is an .xls file or has a password; save it as xlsx or CSV")
    if content.startswith(_ZIP):
        yield from _sheets(path, content)
        return
    text = read_text(path, MAX_BYTES)
    for delimiter in _DELIMITERS:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            yield _grid(path, _numbered(reader))
        except csv.Error:
            continue


def _numbered(reader: Any) -> Iterator[tuple[int, list[str]]]:
    line = 1
    for row in reader:
        yield line, row
        line = reader.line_num + 1


def _grid(path: Path, rows: Iterable[tuple[int, list[str]]]) -> Grid:
    grid: Grid = []
    for line, row in rows:
        cells = [cell.strip() for cell in row[:MAX_COLUMNS]]
        if any(cells):
            grid.append((line, cells))
        if len(grid) > MAX_ROWS:
            raise FileError(path, f"a roster has at most {MAX_ROWS:,} rows; split it")
    return grid


def _sheets(path: Path, content: bytes) -> list[Grid]:
    import openpyxl

    try:
        unpacked = _unpacked(path, content)
        # openpyxl warns of every style and extension that it does not know.
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(unpacked, read_only=True, data_only=True)
            shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return [_grid(path, _sheet_rows(sheet)) for sheet in shown[:_MAX_SHEETS]]
    except FileError:
        raise
    # A broken workbook fails in zipfile, zlib, the XML parser or openpyxl, each in its own way.
    except Exception as error:
        cause = one_line(str(error), 60)
        raise FileError(path, f"this is not a sound xlsx file ({cause}); save it as CSV") from None


def _unpacked(path: Path, content: bytes) -> io.BytesIO:
    """The same archive without compression, since the sizes that it states may be false."""
    copy, room, tags = io.BytesIO(), MAX_UNPACKED_BYTES, 0
    with zipfile.ZipFile(io.BytesIO(content)) as packed, zipfile.ZipFile(copy, "w") as plain:
        for name in dict.fromkeys(packed.namelist()):
            # Other methods cannot be unpacked a piece at a time, and no spreadsheet uses them.
            if packed.getinfo(name).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("its compression is unknown")
            with packed.open(name) as member:
                data = member.read(room + 1)
            room, tags = room - len(data), tags + data.count(b"<")
            is_ornate = name.endswith("styles.xml") and data.count(b"<") > _MAX_STYLE_TAGS
            if room < 0 or tags > _MAX_TAGS or is_ornate:
                raise FileError(path, "the workbook is too large; save the roster alone as CSV")
            if b"<!ENTITY" in data.replace(b"\0", b""):
                raise ValueError("it defines XML entities")
            plain.writestr(name, data)
    return copy


def _sheet_rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    # Some programs state the size of a sheet wrongly.
    sheet.reset_dimensions()
    rows = islice(sheet.iter_rows(max_col=MAX_COLUMNS), 2 * MAX_ROWS)
    for line, row in enumerate(rows, start=1):
        yield line, [_shown(cell) for cell in row]


def _shown(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, int | float) and value == int(value):
        # A format of zeros is how a spreadsheet keeps the leading zeros of an id.
        digits = len(cell.number_format) if re.fullmatch("0{1,40}", cell.number_format or "") else 0
        return str(int(value)).zfill(digits)
    return str(value)[:_LONGEST_CELL]

"""Tables as CSV and xlsx, in which text never becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import UTC, date, datetime
from typing import Any

from heatquiz.errors import HeatQuizError
from heatquiz.files.text import printable
from heatquiz.records import record

Cell = str | float | date | None

# A spreadsheet set to a decimal comma starts a cell after each semicolon, even between quotes.
_FORMULA_START = re.compile(r'^(?=[\s"]*[=+\-@＝＋－＠])|(?<=[;\n])(?="*[=+\-@])')
_XLSX_ROWS = 1_048_576
_WIDEST_COLUMN = 50


@record
class Sheet:
    name: str
    header: Sequence[str]
    rows: Iterable[Sequence[Cell]]
    bold_columns: Sequence[str] = ()


def as_csv(sheet: Sheet) -> bytes:
    """UTF-8 with no mark. Text that a spreadsheet would compute gets an apostrophe in front."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_csv_cell, sheet.header))
    writer.writerows(map(_csv_cell, row) for row in sheet.rows)
    return text.getvalue().encode()


def as_xlsx(*sheets: Sheet) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for sheet in sheets:
            _add_sheet(book, sheet)
    return content.getvalue()


def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, str):
        return _FORMULA_START.sub("'", printable(cell))
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, datetime):
        return cell.isoformat(timespec="seconds")
    if isinstance(cell, float):
        return f"{cell:.12g}"
    return "" if cell is None else str(cell)


def _add_sheet(book: Any, sheet: Sheet) -> None:
    page = book.add_worksheet(sheet.name)
    heading = book.add_format({"bold": True, "font_color": "white", "bg_color": "#1F3A5F"})
    bold = book.add_format({"bold": True})
    dates: dict[type, Any] = {
        datetime: book.add_format({"num_format": 'yyyy-mm-dd hh:mm "UTC"'}),
        date: book.add_format({"num_format": "yyyy-mm-dd"}),
    }
    for column, title in enumerate(sheet.header):
        _write_cell(page, 0, column, title, heading)
    looks = [bold if title in sheet.bold_columns else None for title in sheet.header]
    # The button of the filter takes the room of two letters.
    widths = [len(title) + 2 for title in sheet.header]
    number = 0
    for number, row in enumerate(sheet.rows, start=1):
        if number == _XLSX_ROWS:
            raise HeatQuizError("There are more rows than an xlsx sheet holds; use --format csv.")
        for column, cell in enumerate(row):
            _write_cell(page, number, column, cell, dates.get(type(cell), looks[column]))
            widths[column] = max(widths[column], len(str(cell)))
    for column, width in enumerate(widths):
        page.set_column(column, column, min(width, _WIDEST_COLUMN) + 2)
    page.freeze_panes(1, 1)
    page.autofilter(0, 0, number, len(sheet.header) - 1)
    page.repeat_rows(0)
    page.set_landscape()


def _write_cell(page: Any, row: int, column: int, cell: Cell, look: Any) -> None:
    if isinstance(cell, str):
        text = printable(cell)
        # XlsxWriter takes text between <r> and </r> for raw XML.
        page.write_string(row, column, text + " " if text.endswith("</r>") else text, look)
    elif isinstance(cell, datetime):
        page.write_datetime(row, column, cell.astimezone(UTC).replace(tzinfo=None), look)
    elif cell is not None:
        page.write(row, column, cell, look)

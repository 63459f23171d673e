"""The axes of a plot, with round numbers that fall on whole rows where they can."""

import math

from heatquiz.exercise.figure.lettering import cells_of
from heatquiz.exercise.figure.lines import cell_of, middle_of
from heatquiz.exercise.figure.model import Axis, Role, Stroke
from heatquiz.exercise.figure.sheet import SOUTH, WEST, Sheet, Text, Window

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def round_step(span: float, most: int) -> float:
    """The smallest of 1, 2 and 5 times a power of ten that cuts `span` in at most `most` steps."""
    decade = 10.0 ** math.floor(math.log10(span / max(most, 1)))
    return next(m * decade for m in (1, 2, 5, 10, 20) if span / (m * decade) <= max(most, 1) + 1e-9)


def ticks_of(axis: Axis, most: int) -> list[tuple[float, str]]:
    """Places on the axis and their numbers; about `most` steps of them, or fewer."""
    low, high = axis.low, axis.high
    if not axis.ticks:
        return []
    if axis.log and high - low >= 1:
        stride = math.ceil((high - low) / max(most, 1))
        multiples = (1, 2, 5) if 3 * (high - low) <= most + 1 else (1,)
        decades = [n for n in range(math.floor(low), math.ceil(high) + 1) if n % stride == 0]
        values = [multiple * 10.0**decade for decade in decades for multiple in multiples]
    else:
        first, last = (10**low, 10**high) if axis.log else (low, high)
        step = round_step(last - first, most)
        values = [n * step for n in range(math.floor(first / step), math.ceil(last / step) + 1)]
    places = [(math.log10(v) if axis.log else v, v) for v in values if v > 0 or not axis.log]
    slack = 1e-9 * (high - low)
    return [(at, _number(value)) for at, value in places if low - slack <= at <= high + slack]


def _number(value: float) -> str:
    if value == 0 or 1e-3 <= abs(value) * (1 + 1e-9) < 1e5:
        return f"{value:.10g}"
    digits, exponent = f"{value:.6e}".split("e")
    lead = f"{float(digits):g}"
    return ("" if lead == "1" else f"{lead}×") + "10" + str(int(exponent)).translate(_RAISED)


def _fall_on_cells(axis: Axis, ticks: list[tuple[float, str]], size: int) -> bool:
    cells = (size * (at - axis.low) / (axis.high - axis.low) for at, _ in ticks)
    return all(abs(cell - round(cell)) < 0.15 for cell in cells)


def _on_whole_rows(axis: Axis, rows: int) -> tuple[int, list[tuple[float, str]]]:
    """A height and ticks for it. A number beside a row should be true for that row's middle."""
    choices = [ticks_of(axis, most) for most in range(min(10, max(rows // 2, min(rows, 5))), 0, -1)]
    for least in (0.8, 0.6):
        for ticks in choices:
            for height in range(rows, math.ceil(least * rows) - 1, -1) if len(ticks) > 2 else ():
                if _fall_on_cells(axis, ticks, height):
                    return height, ticks
    return rows, choices[0]


def draw_axes(
    sheet: Sheet, axes: tuple[Axis, Axis], width: int, height: int, ascii: bool
) -> tuple[Window, complex, complex]:
    """Draw them. Gives the cells between them, their corner, and the way to the opposite one."""
    x, y = axes
    roomy = width >= 16 and height >= 6
    y_name, x_name = (
        tuple(cells_of(axis.label, ascii)[:width]) if roomy else () for axis in (y, x)
    )
    below = (x.ticks and roomy) + bool(x_name)
    rows = max(1, height - 1 - below - bool(y_name))
    rows, y_ticks = _on_whole_rows(y, rows) if roomy else (rows, [])
    numbers = [(at, tuple(cells_of(text, ascii))) for at, text in y_ticks]
    left = min(max((len(cells) + 1 for _, cells in numbers), default=0), width // 2)
    right = max(roomy, x.margin if x.margin <= width // 4 else 0)
    top, columns = int(bool(y_name)), max(1, width - left - 1 - right)
    longest = max((len(text) for _, text in ticks_of(x, 5)), default=0)
    x_ticks = ticks_of(x, min(10, columns // max(6, longest + 2))) if roomy else []
    even = (
        size for size in range(columns, columns * 5 // 6, -1) if _fall_on_cells(x, x_ticks, size)
    )
    columns = next(even, columns)
    corner, reach = middle_of((left, top + rows)), complex(2 * columns, -4 * rows)
    frame = Stroke((corner + 1j * reach.imag, corner, corner + reach.real), Role.GUIDE)
    sheet.rule(frame)

    def put(column: int, row: int, cells: tuple[str, ...], role: Role) -> None:
        text = Text(max(0, min(column, width - len(cells))), row, cells, role)
        margins = [(text.column - 1, row), (text.column + len(cells), row)]
        if cells and sheet.lettered.isdisjoint(text.covers + margins):
            sheet.write(text)

    def tick(at: complex, arm: int, outwards: complex, across: complex) -> None:
        sheet.arms(cell_of(at), arm, frame)
        sheet.marks.append(Stroke((at, at + outwards), Role.GUIDE))
        if x.grid:
            sheet.grid(at, at + across)

    put(0, 0, y_name, Role.NAME)
    for value, cells in numbers:
        at = corner + 1j * reach.imag * (value - y.low) / (y.high - y.low)
        tick(at, WEST, -1, reach.real)
        put(left - 1 - len(cells), cell_of(at)[1], cells, Role.DIMENSION)
    for value, text in x_ticks:
        at = corner + reach.real * (value - x.low) / (x.high - x.low)
        tick(at, SOUTH, 1j, 1j * reach.imag)
        cells = tuple(cells_of(text, ascii))
        put(cell_of(at)[0] - (len(cells) - 1) // 2, top + rows + 1, cells, Role.DIMENSION)
    put(left + (columns - len(x_name)) // 2 + 1, top + rows + below, x_name, Role.NAME)
    return Window(left + 1, top, width, top + rows + (x.margin > 0)), corner, reach

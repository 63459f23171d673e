"""A figure as rows of braille and box characters."""

from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from heatquiz.exercise.figure.arrange import arrange
from heatquiz.exercise.figure.lines import Cell
from heatquiz.exercise.figure.model import CURVE_ROLES, Figure, Role, Stroke
from heatquiz.exercise.figure.sheet import BRAILLE, DOT_BITS, EAST, NORTH, WEST, Sheet
from heatquiz.work import limited

_LIGHT = " │─└││┌├─┘─┴┐┤┬┼"
_HEAVY = " ┃━┗┃┃┏┣━┛━┻┓┫┳╋"
"""Box characters, by the sum of their arms."""
_DASHED = str.maketrans("─│━┃", "╌╎╍╏")
_ASCII = str.maketrans("─│╌╎╱·●◆▲▶◀▼○", "-|-:/.o+^><vO") | str.maketrans(
    dict.fromkeys("└┌├┘┴┐┤┬┼", "+")
    | dict.fromkeys("┃━┗┏┣┛┻┓┫┳╋╍╏", "#")
    | {chr(BRAILLE + bits): ":" for bits in range(256)}
)
_FLOW_ROLES = (Role.RADIATION, Role.HEAT, Role.FLUID)


class Span(NamedTuple):
    text: str
    role: Role


@lru_cache(maxsize=16)
@limited()
def render(
    figure: Figure, width: int, height: int, ascii: bool = False
) -> tuple[tuple[Span, ...], ...]:
    """At most `height` rows, all equally wide and at most `width` cells, with no blank margin."""
    if width < 1 or height < 1:
        return ()
    sheet, window = arrange(figure, width, height, ascii)
    cells = _cells(sheet, ascii)
    rows = []
    for row in range(window.top, window.bottom):
        found = [cells.get((x, row), (" ", Role.BLANK)) for x in range(window.left, window.right)]
        runs = groupby(found, key=lambda cell: cell[1])
        rows.append(tuple(Span("".join(sign for sign, _ in run), role) for role, run in runs))
    return tuple(rows)


def to_text(figure: Figure, width: int = 70, height: int = 18, ascii: bool = False) -> str:
    """The same with no colours, for printing."""
    rows = render(figure, width, height, ascii)
    return "\n".join("".join(span.text for span in row).rstrip() for row in rows)


def _cells(sheet: Sheet, ascii: bool) -> dict[Cell, tuple[str, Role]]:
    margins = {(x + side, y) for x, y in sheet.lettered for side in (-1, 1)}
    cells = {cell: fill for cell, fill in sheet.fills.items() if cell not in margins}
    for cell, (bits, role) in sheet.dots.items():
        cells[cell] = (_plain_dots(bits, role) if ascii else chr(BRAILLE + bits), role)
    for cell, (arms, stroke) in sheet.rules.items():
        under = sheet.dots[cell][1] if cell in sheet.dots else None
        gives_way = stroke.role in (Role.GUIDE, Role.DIMENSION) and (
            under in (Role.SURFACE, Role.ASKED)
            or (under in _FLOW_ROLES and stroke.dashed)
            or (under in CURVE_ROLES and (stroke.dashed or not arms & NORTH))
        )
        if not gives_way:
            cells[cell] = (_box(arms, stroke, cell[1]), stroke.role)
    cells |= sheet.signs
    if ascii:
        cells = {cell: (sign.translate(_ASCII), role) for cell, (sign, role) in cells.items()}
    for text in sheet.texts:
        cells |= {at: (sign, text.role) for at, sign in zip(text.covers, text.cells, strict=True)}
    return cells


def _box(arms: int, stroke: Stroke, row: int) -> str:
    if stroke.wavy:
        return "~" if arms & (EAST | WEST) or not stroke.arrow else "()"[row % 2]
    sign = (_HEAVY if stroke.role is Role.ASKED else _LIGHT)[arms]
    return sign.translate(_DASHED) if stroke.dashed else sign


def _plain_dots(bits: int, role: Role) -> str:
    """The ASCII character that lies most like these dots."""
    if role is Role.ASKED:
        return "#"
    left, right = ([y for y, bit in enumerate(column) if bits & bit] for column in DOT_BITS)
    rows = left + right
    if role in (Role.GUIDE, Role.DIMENSION):
        return "."
    if max(rows) - min(rows) < 2:
        return "'--."[round(sum(rows) / len(rows))]
    fall = sum(right) / len(right) - sum(left) / len(left) if left and right else 0
    return "\\" if fall > 0.5 else "/" if fall < -0.5 else "|"

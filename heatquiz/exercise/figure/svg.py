"""A figure as SVG, laid out as in the terminal but with true lines."""

import math
from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise

from heatquiz.exercise.figure.arrange import arrange
from heatquiz.exercise.figure.lines import unit, waved
from heatquiz.exercise.figure.model import Figure, Marker, Role, Shade, Stroke
from heatquiz.exercise.figure.sheet import Text
from heatquiz.files.text import printable

_PIXELS = 4
"""For each dot."""
_MARGIN = 2
_COLOURS = {
    Role.SURFACE: "#1f2937",
    Role.NAME: "#111827",
    Role.ASKED: "#c2410c",
    Role.GUIDE: "#6b7280",
    Role.DIMENSION: "#475569",
    Role.RADIATION: "#b45309",
    Role.HEAT: "#dc2626",
    Role.FLUID: "#0369a1",
    Role.SHADE: "#a8b8cc",
    Role.CURVE_1: "#1d4ed8",
    Role.CURVE_2: "#c2410c",
    Role.CURVE_3: "#15803d",
    Role.CURVE_4: "#7e22ce",
}
_WIDTHS = {Role.ASKED: 4, Role.SURFACE: 2.2, Role.GUIDE: 1, Role.DIMENSION: 1, Role.SHADE: 0.6}


def to_svg(figure: Figure, width: int = 64, height: int = 19) -> str:
    """One `<svg>` element that needs nothing else. The size is in characters of 8 by 16 pixels."""
    sheet, window = arrange(figure, width, height, ascii=False)
    left, top = (_PIXELS * (dots - _MARGIN) for dots in (2 * window.left, 4 * window.top))
    wide = _PIXELS * (2 * (window.right - window.left) + 2 * _MARGIN)
    tall = _PIXELS * (4 * (window.bottom - window.top) + 2 * _MARGIN)
    description = escape(printable(figure.description))
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {wide} {tall}" '
        f'width="{wide}" height="{tall}" role="img" fill="none" stroke-linecap="round" '
        'stroke-linejoin="round" font-family="Helvetica, Arial, sans-serif" font-size="14" '
        'text-anchor="middle">',
        f"<title>{description}</title>",
        f'<rect x="{left}" y="{top}" width="{wide}" height="{tall}" fill="#fff"/>',
    ]
    for mark in sorted(sheet.marks, key=lambda mark: not isinstance(mark, Shade)):
        match mark:
            case Stroke():
                lines += _stroke(mark)
            case Shade():
                lines += _shade(mark)
            case Marker():
                lines += _marker(mark)
    lines += [line for text in sheet.texts for line in _text(text)]
    return "\n".join([*lines, "</svg>"])


def _path(runs: Sequence[Sequence[complex]], paint: str) -> str:
    def place(point: complex) -> str:
        return f"{point.real * _PIXELS:.1f},{point.imag * _PIXELS:.1f}"

    course = " ".join("M" + " ".join(map(place, run)) for run in runs)
    return f'<path d="{course}" {paint}/>'


def _pen(role: Role, width: float | None = None) -> str:
    return f'stroke="{_COLOURS[role]}" stroke-width="{width or _WIDTHS.get(role, 1.8)}"'


def _stroke(stroke: Stroke) -> Iterator[str]:
    points = waved(stroke.points) if stroke.wavy else list(stroke.points)
    tip, heading = points[-1], unit(stroke.points[-1] - stroke.points[-2])
    if stroke.hatched:
        yield _path(list(_bristles(points)), _pen(Role.GUIDE))
    dashes = ' stroke-dasharray="5 7"' if stroke.dashed else ""
    yield _path([points], _pen(stroke.role) + dashes)
    if stroke.arrow:
        barbs = [tip + heading * barb for barb in (0.5, -2.1 + 1j, -2.1 - 1j)]
        yield _path([barbs], f'fill="{_COLOURS[stroke.role]}"')
    if stroke.role is Role.DIMENSION:
        stops = [(end + 1.1j * heading, end - 1.1j * heading) for end in (points[0], tip)]
        yield _path(stops, _pen(stroke.role))


def _bristles(points: Sequence[complex]) -> Iterator[tuple[complex, complex]]:
    travelled = 1.0
    for start, end in pairwise(points):
        heading = unit(end - start)
        while travelled < abs(end - start):
            root = start + heading * travelled
            yield root, root + heading * (-1.5 + 2.3j)
            travelled += 2
        travelled -= abs(end - start)


def _shade(shade: Shade) -> Iterator[str]:
    opacity = 0.14 if shade.role is Role.ASKED else 0.45 if shade.pattern == "tint" else 0.25
    yield _path([shade.outline], f'fill="{_COLOURS[shade.role]}" fill-opacity="{opacity}"')
    if shade.pattern != "hatch":
        return
    sides = list(pairwise((*shade.outline, shade.outline[0])))
    levels = [point.real + point.imag for point in shade.outline]
    runs = []
    for level in range(math.ceil(min(levels)), math.ceil(max(levels)), 3):
        heights = [(a, b, a.real + a.imag - level, b.real + b.imag - level) for a, b in sides]
        cuts = [a + (b - a) * p / (p - q) for a, b, p, q in heights if (p > 0) != (q > 0)]
        cuts.sort(key=lambda point: point.real)
        runs += list(zip(cuts[::2], cuts[1::2], strict=True))
    yield _path(runs, _pen(Role.GUIDE))


def _marker(marker: Marker) -> Iterator[str]:
    def ring(count: int, radius: float) -> list[complex]:
        return [marker.at - 1j * radius * 1j ** (4 * k / count) for k in range(count)]

    corners = {"◆": 4, "▲": 3}.get(marker.symbol, 24)
    fill = "#fff" if marker.symbol == "○" else _COLOURS[marker.role]
    outline = ring(corners, 1.1 if corners < 24 else 0.85)
    yield _path([[*outline, outline[0]]], f'fill="{fill}" {_pen(marker.role, 1)}')


def _text(text: Text) -> Iterator[str]:
    x, y = _PIXELS * (2 * text.column + len(text.cells)), _PIXELS * (4 * text.row + 2) + 5
    words = escape("".join(text.cells).strip())
    if text.cells[0] == " ":
        wide = 8 * len(text.cells)
        yield f'<rect x="{x - wide / 2:g}" y="{y - 9}" width="{wide}" height="8" fill="#fff"/>'
    weight = ' font-weight="bold"' if text.role is Role.ASKED else ""
    opening = f'<text x="{x}" y="{y}"{weight}'
    yield f'{opening} stroke="#fff" stroke-width="5" aria-hidden="true">{words}</text>'
    yield f'{opening} fill="{_COLOURS[text.role]}">{words}</text>'

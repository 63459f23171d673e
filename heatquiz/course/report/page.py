"""The report as one HTML page with charts."""

from collections.abc import Iterator

from heatquiz.course.html import page, text
from heatquiz.course.report import wording
from heatquiz.course.report.analysis import BINS, Analysis, Spread

_COLUMN, _HEIGHT, _MARGIN = 76, 150, 22


def as_page(title: str, analysis: Analysis) -> bytes:
    body = [
        f'<h1>{text(title)}</h1><p class="faint">{wording.headline(analysis)}</p>',
        f"<h2>{wording.MISTAKES}</h2>",
        *_mistakes(analysis),
        f"<h2>{wording.SPREAD}</h2><p>{wording.summary(analysis)}</p>",
        *_histogram(analysis.spread),
        f"<h2>{wording.PARTS}</h2>",
        *_parts(analysis),
        f'<p class="faint">{text(wording.LEGEND)}</p>',
    ]
    return page(f"{title}: report", body)


def _bar(share: float) -> str:
    filled = f'<rect class="filled" width="{max(0, share):.1%}" height="100%"/>'
    return f'<svg class="bar" aria-hidden="true"><rect width="100%" height="100%"/>{filled}</svg>'


def _mistakes(analysis: Analysis) -> Iterator[str]:
    if not analysis.mistakes:
        yield f"<p>{wording.NO_MISTAKES}</p>"
        return
    yield '<table class="wide"><tr><th>Mistake</th><th class="number">Students</th></tr>'
    for mistake in analysis.mistakes:
        yield (
            f"<tr><td>{text(wording.mistake_title(mistake))}"
            f'<div class="faint">{text(wording.places(mistake))}</div></td>'
            f'<td class="number">{mistake.students} of {analysis.students}'
            f"{_bar(mistake.students / analysis.students)}</td></tr>"
        )
    yield "</table>"


def _histogram(spread: Spread) -> Iterator[str]:
    width, base = BINS * _COLUMN + 2 * _MARGIN, _HEIGHT + _MARGIN
    counts = ", ".join(map(str, spread.bins))
    yield (
        f'<svg class="chart" viewBox="0 0 {width} {base + 2 * _MARGIN}" role="img" '
        f'aria-label="Students in each tenth of the points: {counts}">'
    )
    for index, students in enumerate(spread.bins):
        left, height = _MARGIN + index * _COLUMN, round(_HEIGHT * students / max(spread.bins))
        if students:
            top = base - height
            yield f'<rect x="{left + 2}" y="{top}" width="{_COLUMN - 4}" height="{height}"/>'
            yield f'<text x="{left + _COLUMN / 2}" y="{top - 6}">{students}</text>'
    for index in range(BINS + 1):
        edge = _MARGIN + index * _COLUMN
        yield f'<text x="{edge}" y="{base + 17}">{100 * index // BINS} %</text>'
    yield f'<line x1="{_MARGIN}" x2="{width - _MARGIN}" y1="{base}" y2="{base}"/>'
    yield f'<text x="{width / 2}" y="{base + 38}">Students by their share of the points</text>'
    yield "</svg>"


def _parts(analysis: Analysis) -> Iterator[str]:
    titles = ("Answered", "Tries", "Difficulty", "Discrimination")
    yield '<table class="wide"><tr><th>Part</th>'
    yield "".join(f'<th class="number">{title}</th>' for title in titles) + "<th></th></tr>"
    for part in analysis.parts:
        figures = (
            f"{part.answered} of {part.students}",
            f"{part.mean_tries:.1f}",
            f"{part.difficulty:.0%}{_bar(part.difficulty)}",
            wording.discrimination(part),
        )
        cells = "".join(f'<td class="number">{figure}</td>' for figure in figures)
        yield f"<tr><td>{text(part.name)}</td>{cells}<td>{part.remark}</td></tr>"
    yield "</table>"

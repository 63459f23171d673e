"""The report for a terminal, within 80 columns where the names allow."""

import textwrap
from collections.abc import Iterator

from heatquiz.course.report import wording
from heatquiz.course.report.analysis import BINS, Analysis
from heatquiz.files.text import printable

_WIDTH, _LONGEST_BAR = 80, 40


def as_text(title: str, analysis: Analysis) -> str:
    lines = [
        f"{title}: {wording.headline(analysis)}",
        *_section(wording.MISTAKES, _mistakes(analysis)),
        *_section(wording.SPREAD, _spread(analysis)),
        *_section(wording.PARTS, _parts(analysis)),
        "",
        textwrap.fill(wording.LEGEND, _WIDTH),
    ]
    return printable("\n".join(line.rstrip() for line in lines))


def _section(heading: str, lines: Iterator[str]) -> list[str]:
    return ["", heading, *(f"  {line}" for line in lines)]


def _mistakes(analysis: Analysis) -> Iterator[str]:
    if not analysis.mistakes:
        yield wording.NO_MISTAKES
    for mistake in analysis.mistakes:
        share = f"{mistake.students:>{len(str(analysis.students))}} of {analysis.students}  "
        yield share + wording.mistake_title(mistake)
        for line in textwrap.wrap(wording.places(mistake), _WIDTH - 2 - len(share)):
            yield " " * len(share) + line


def _spread(analysis: Analysis) -> Iterator[str]:
    yield wording.summary(analysis)
    scale = min(1, _LONGEST_BAR / max(analysis.spread.bins))
    for index, students in enumerate(analysis.spread.bins):
        low, high = 100 * index // BINS, 100 * (index + 1) // BINS
        bar = f"{'#' * max(1, round(students * scale))} {students}" if students else ""
        yield f"{low:>2} to {high:>3} % | {bar}"


def _parts(analysis: Analysis) -> Iterator[str]:
    width = max(len(part.name) for part in analysis.parts)
    yield f"{'':{width}}  answered  difficulty  discrimination"
    for part in analysis.parts:
        figures = f"{part.answered:>8}  {part.difficulty:>10.0%}  {wording.discrimination(part):>5}"
        yield f"{part.name:{width}}  {figures}  {part.remark}"

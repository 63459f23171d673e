"""What a student can look up: the lessons, the formula sheet and the table of band fractions."""

import re
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path

from heatquiz.files.reading import FileError, read_text
from heatquiz.files.text import printable
from heatquiz.physics.bands import band_fraction
from heatquiz.records import record
from heatquiz.resources import DATA

LESSON_LIMIT_BYTES = 200_000
TRAPS = "Usual traps"

# Each mistake has a heading, and a topic whose lesson is sure to have it. Any other lesson may
# use the same heading to explain the mistake in its own setting.
_TRAP_OF = {
    "celsius-as-kelvin": ("blackbody", "Kelvin in every power"),
    "temperature-scale": ("blackbody", "Which temperature scale?"),
    "unit-prefix": ("blackbody", "Prefixes and powers of ten"),
    "wrong-dimension": ("blackbody", "Power, flux or intensity?"),
    "emissivity-for-absorptivity": ("kirchhoff", "Sunlight and own emission"),
    "view-factor-reversed": ("view-factors", "Which way round?"),
    "self-view-omitted": ("view-factors", "A hollow surface sees itself"),
    "diameter-as-radius": ("view-factors", "Radius or diameter?"),
    "degrees-as-radians": ("view-factors", "Degrees and radians"),
    "emission-omitted": ("brightness", "Emission is part of it"),
    "reflection-omitted": ("brightness", "Reflection is part of it"),
    "transmission-omitted": ("brightness", "Transmission comes from behind"),
    "sign": ("balances", "In or out?"),
    "one-face-only": ("balances", "A thin body has two faces"),
    "surroundings-omitted": ("balances", "The surroundings radiate too"),
    "area-omitted": ("balances", "Watts or watts per square metre?"),
    "difference-to-the-fourth": ("enclosures", "Fourth powers first"),
    "treated-as-black": ("enclosures", "Grey is not black"),
    "shield-omitted": ("shields", "Count every shield"),
    "convection-omitted": ("multimode", "The air takes heat too"),
}
# From each λT [µm K] on, the step to the next row: smallest where F bends most against its size.
_BAND_STEPS = (
    (600, 100), (1000, 50), (1400, 25), (1600, 50), (2200, 100), (4000, 200), (8000, 500),
    (12_000, 1000), (20_000, 5000), (50_000, 25_000), (100_001, 0),
)  # fmt: skip
_TOPIC = re.compile(r"\w[\w .-]{0,99}")
_HEADING = re.compile(r"(#{1,6})[ \t]+(\S.*)")


@record(slots=True)
class Section:
    """A heading and all that stands under it. `line` counts from 0 in the lesson's Markdown."""

    heading: str
    level: int
    line: int
    markdown: str


@record(slots=True)
class Lesson:
    """A page of Markdown. `sections` are in reading order, each followed by its subsections."""

    topic: str
    title: str
    markdown: str
    sections: tuple[Section, ...]

    def section(self, heading: str) -> Section | None:
        wanted = heading.casefold()
        return next((each for each in self.sections if each.heading.casefold() == wanted), None)


@record(slots=True)
class LessonPlace:
    topic: str
    heading: str


@record(slots=True)
class BandRow:
    """The `fraction` of black-body emission below the `product` λT, in µm K."""

    product: int
    fraction: float


def lesson(topic: str, extra_folders: Iterable[Path] = ()) -> Lesson | None:
    """The lesson on a topic, if there is one. A bank's own lessons/TOPIC.md comes first.

    Raises `FileError` if that file cannot be read.
    """
    if not _TOPIC.fullmatch(topic):  # a topic comes from a template, and must not name a path
        return None
    for folder in (*extra_folders, DATA):
        path = folder / "lessons" / f"{topic}.md"
        if path.is_file() and (folder == DATA or path.resolve().is_relative_to(folder.resolve())):
            return _read(path)
    return None


def place_of(mistake_id: str, topic: str, extra_folders: Iterable[Path] = ()) -> LessonPlace | None:
    """Where to read about a mistake made in an exercise on `topic`: in its own lesson if possible.

    A mistake that an author defined leads to the usual traps of the topic.
    """
    home, heading = _TRAP_OF.get(mistake_id, (topic, TRAPS))
    folders = tuple(extra_folders)
    for candidate in (topic, home):
        try:
            page = lesson(candidate, folders)
        except FileError:  # a damaged lesson must not hold up a verdict; opening it reports it
            continue
        if page and (section := page.section(heading)):
            return LessonPlace(candidate, section.heading)
    return None


def formula_sheet() -> Lesson:
    """The equations of the whole course, a section for each part of it."""
    return _read(DATA / "formula-sheet.md")


def band_fraction_table() -> tuple[BandRow, ...]:
    """F against λT. Linear interpolation is good to 0.5 % of F wherever F exceeds 0.01."""
    return tuple(
        BandRow(product, band_fraction(1e-6, product))
        for (start, step), (end, _) in pairwise(_BAND_STEPS)
        for product in range(start, end, step)
    )


def _read(path: Path) -> Lesson:
    markdown = printable(read_text(path, LESSON_LIMIT_BYTES))
    sections = _sections(markdown.split("\n"))
    if sections and sections[0].level == 1:
        return Lesson(path.stem, sections[0].heading, markdown, sections[1:])
    return Lesson(path.stem, path.stem, markdown, sections)


def _sections(lines: list[str]) -> tuple[Section, ...]:
    sections = []
    ends = dict.fromkeys(range(1, 7), len(lines))  # by level, where a section would end
    for number, level, heading in reversed(_headings(lines)):
        text = "\n".join(lines[number : ends[level]]).rstrip()
        sections.append(Section(heading, level, number, text))
        ends.update(dict.fromkeys(range(level, 7), number))
    return tuple(reversed(sections))


def _headings(lines: list[str]) -> list[tuple[int, int, str]]:
    """The line, level and text of each heading that is not inside fenced code."""
    headings = []
    fenced = False
    for number, line in enumerate(lines):
        fenced ^= line.startswith(("```", "~~~"))
        if not fenced and (match := _HEADING.match(line)):
            headings.append((number, len(match[1]), match[2].rstrip("# ")))
    return headings

"""The lessons, the formula sheet and the tables, as plain text."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from heatquiz.cli.terminal import table
from heatquiz.exercise.faults import ChoiceError, suggestion
from heatquiz.exercise.lessons import band_fraction_table, formula_sheet, lesson
from heatquiz.files.text import one_line
from heatquiz.physics.materials import materials
from heatquiz.resources import DATA

_MARKS = re.compile(
    r"^(?:```|~~~).*\n?|^\|[ :|-]+\|\n|^#{1,6} +|`"
    r"|(?<![\w)])\*\*(?P<bold>[^\s*][^*]*)\*\*|(?<![\w)*])\*(?P<slanted>\w[\w ,'-]*\w)\*(?!\w)",
    re.MULTILINE,
)


def plain(markdown: str) -> str:
    """Without the marks that a screen reader would spell out."""
    return _MARKS.sub(lambda found: found["bold"] or found["slanted"] or "", markdown).strip()


def lesson_topics(folders: Sequence[Path]) -> list[str]:
    files = (file for folder in (DATA, *folders) for file in (folder / "lessons").glob("*.md"))
    return sorted({file.stem for file in files})


def lesson_on(topic: str, folders: Sequence[Path]) -> str:
    if page := lesson(topic, folders):
        return plain(page.markdown)
    topics = lesson_topics(folders)
    advice = suggestion(topic, topics, f"there are lessons on {', '.join(topics)}.")
    raise ChoiceError(f"There is no lesson on '{one_line(topic)}'; {advice}")


def formulas(word: str = "") -> str:
    sheet = formula_sheet()
    if not word:
        return plain(sheet.markdown)
    for field in ("heading", "markdown"):
        if found := [s for s in sheet.sections if word.lower() in getattr(s, field).lower()]:
            return plain("\n\n".join(section.markdown for section in found))
    headings = "; ".join(section.heading for section in sheet.sections)
    raise ChoiceError(f"The sheet has nothing on '{one_line(word)}'. It has: {headings}.")


def bands() -> str:
    rows = [(str(row.product), f"{row.fraction:.6f}") for row in band_fraction_table()]
    return table([("λT [µm K]", "share of black-body emission below λ"), *rows])


def emissivities(word: str = "") -> str:
    rows = [
        (
            each.name,
            f"{each.emissivity:g}",
            "" if each.temperature is None else f"{each.temperature:.0f} K",
            "" if each.solar_absorptivity is None else f"{each.solar_absorptivity:g}",
        )
        for each in materials()
        if word.lower() in each.name.lower()
    ]
    if not rows:
        raise ChoiceError(f"No material has '{one_line(word)}' in its name.")
    return table([("material", "emissivity", "at", "solar absorptivity"), *rows])

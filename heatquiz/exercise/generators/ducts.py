"""Long ducts whose view factors follow from summation, reciprocity and crossed strings."""

from __future__ import annotations

from itertools import product

from heatquiz.exercise.generators.invention import Invention
from heatquiz.exercise.generators.questions import ask_view_factor
from heatquiz.exercise.generators.sections import Section, draw_section
from heatquiz.exercise.lots import Lots

_NOUNS = ("duct", "tunnel", "kiln", "gallery")


def invent_duct(lots: Lots, stars: int) -> Invention | None:
    if stars == 1:
        count = lots.pick("count", (2, 2, 3))
        section = draw_section(lots, count, 5 if count == 2 else 3)
        # Summation and reciprocity alone must do, with no string drawn.
        if sum(map(section.is_flat, section.surfaces)) < (1 if count == 2 else 3):
            return None
    else:
        section = draw_section(lots, stars + 1, stars + 3)
    invention = Invention()
    section.describe(invention, _NOUNS)
    invention.sentences.append("Each surface is diffuse and uniformly bright.")
    pairs = [
        (source, target)
        for source, target in lots.shuffled("pairs", list(product(section.surfaces, repeat=2)))
        if section.sees(source, target) and not _takes_all(section, source)
    ]
    first = next(pair for pair in pairs if pair[0] != pair[1])
    ask_view_factor(invention, "view", *first)
    if stars > 1:
        further = [pair for pair in pairs if pair[0] != pair[1] and set(pair) != set(first)]
        # From a surface that sees only one other, the factor is 1 and no rule is needed.
        if worthwhile := [pair for pair in further if not _takes_all(section, pair[1])]:
            _ask_rules(invention, section, *worthwhile[0])
    if stars == 3 or (stars == 2 and lots.index("table", 2)):
        invention.ask("table", "Complete the table of view factors.", kind="matrix", points=2)
    else:
        others = [pair for pair in pairs if set(pair) != set(first)]
        # A surface that sees itself teaches most; otherwise one that has not been asked about.
        second = min(others, key=lambda pair: (pair[0] != pair[1], pair[0] == first[0]))
        ask_view_factor(invention, "second", *second)
    return invention


def _takes_all(section: Section, source: str) -> bool:
    return sum(section.sees(source, target) for target in section.surfaces) == 1


def _ask_rules(invention: Invention, section: Section, source: str, target: str) -> None:
    row = [name for name in section.surfaces if name != target and section.sees(source, name)]
    invention.ask(
        "rules",
        f"Suppose that you know every view factor from {source} except the one to {target}. With "
        f"these and the areas, write the view factor from {target} to {source}.",
        kind="formula",
        answer=f"Phi_{target}{source}",
        symbols=[f"A_{source}", f"A_{target}", *(f"Phi_{source}{name}" for name in row)],
    )

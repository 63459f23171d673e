"""The names of an exercise, and every spelling by which a student may refer to each."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from functools import cached_property, lru_cache

from heatquiz.notation.alphabet import GREEK_NAMES, GREEK_SYNONYMS
from heatquiz.notation.tree import CONSTANT_NAMES
from heatquiz.records import record

_ALIKE = [
    {"Phi", "F"},
    *(
        {name, *(s for s in GREEK_SYNONYMS if GREEK_SYNONYMS[s] == name)}
        for name in ("eps", "lambda")
    ),
    {"inf", "infty", "infinity"},
]
_OTHER_SPELLINGS = {word: sorted(group) for group in _ALIKE for word in group}
_DIGITS = re.compile(r"([A-Za-z]+?)([0-9]+)")


@lru_cache(maxsize=8192)
def spellings(name: str) -> tuple[str, ...]:
    """The letters and digits that stand for a name, leaving aside how subscripts are marked."""
    name = "".join(GREEK_NAMES.get(letter, letter) for letter in name)
    head, *rest = name.split("_")
    if numbered := _DIGITS.fullmatch(head):
        head, rest = numbered[1], [numbered[2], *rest]
    heads = [*_OTHER_SPELLINGS.get(head, [head])]
    if difference := re.fullmatch(r"(?:d|[dD]elta)([A-Z].*)", head):
        heads += [start + difference[1] for start in ("Delta", "delta", "d")]
    elif head in ("Delta", "delta") and rest[:1] == ["T"]:
        heads += ["Delta", "d"]
    tails = map("".join, itertools.product(*(_OTHER_SPELLINGS.get(w, [w]) for w in rest[:4])))
    found = [start + tail + "".join(rest[4:]) for tail in tails for start in heads]
    if head in ("Qnet", "Qconv", "Qsup"):
        found.append(f"Q{''.join(rest)}{head[1:]}")
    if head in ("Q", "q", "Qnet", "qnet", "Qconv", "Qsup"):
        found += [f"{spelling[0]}dot{spelling[1:]}" for spelling in found]
    return tuple(dict.fromkeys(found))


@record(slots=True)
class Spellings:
    """Names by spelling, in the right letter case and in any."""

    exact: dict[str, list[str]]
    any_case: dict[str, list[str]]
    longest: int


@lru_cache(maxsize=64)
def _index(names: tuple[str, ...], aliases: tuple[tuple[str, str], ...]) -> Spellings:
    exact: dict[str, list[str]] = {}
    any_case: dict[str, list[str]] = {}
    meanings = {name: name for name in names} | dict(aliases)
    for written, name in meanings.items():
        for spelling in spellings(written):
            exact.setdefault(spelling, []).append(name)
            any_case.setdefault(spelling.lower(), []).append(name)
    return Spellings(exact, any_case, max(map(len, exact)))


@record
class Vocabulary:
    """What a formula may use, what else the exercise defines, and what the part asks for."""

    allowed: Sequence[str]
    defined: Sequence[str] = ()
    asked: Sequence[str] = ()
    aliases: tuple[tuple[str, str], ...] = ()
    """Pairs of names of one quantity; the first is read as the second."""

    @cached_property
    def usable(self) -> frozenset[str]:
        return CONSTANT_NAMES.union(self.allowed)

    @cached_property
    def index(self) -> Spellings:
        names = (*self.allowed, *sorted(CONSTANT_NAMES), *self.asked, *self.defined)
        return _index(tuple(dict.fromkeys(names)), self.aliases)

    def usable_for(self, spelling: str) -> list[str]:
        return [name for name in self.index.exact.get(spelling, ()) if name in self.usable]

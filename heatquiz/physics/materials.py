"""Typical emissivities and solar absorptivities of common materials, from data/materials.toml."""

import re
import tomllib
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache

from heatquiz.physics.constants import ZERO_CELSIUS
from heatquiz.physics.errors import UnknownMaterialError
from heatquiz.resources import DATA

_SPELLINGS = {"aluminum": "aluminium", "oxidized": "oxidised", "anodized": "anodised",
              "galvanized": "galvanised", "gray": "grey", "matte": "matt"}  # fmt: skip


@dataclass(frozen=True, slots=True, kw_only=True)
class Material:
    """A surface finish. `temperature` [K] is where the emissivity holds, if the source says."""

    name: str
    emissivity: float
    temperature: float | None
    solar_absorptivity: float | None
    sources: tuple[str, ...]


@cache
def materials() -> tuple[Material, ...]:
    """Every material of the table, in alphabetical order.

    >>> materials()[0].name
    'aluminium foil'
    """
    table = tomllib.loads((DATA / "materials.toml").read_text(encoding="utf-8"))
    return tuple(
        Material(
            name=name,
            emissivity=row["emissivity"],
            temperature=row["celsius"] + ZERO_CELSIUS if "celsius" in row else None,
            solar_absorptivity=row.get("solar"),
            sources=tuple(table["sources"][key] for key in row["from"]),
        )
        for name, row in sorted(table["materials"].items())
    )


def material(name: str) -> Material:
    """The material of this `name`, whatever its letter case, punctuation and order of words.

    >>> material("Polished aluminum").emissivity
    0.05
    """
    by_words = _by_words()
    words = _words(name)
    if words in by_words:
        return by_words[words]
    wanted = set(words.split())
    near = [known for known in by_words if wanted and wanted <= set(known.split())]
    near = near or get_close_matches(words, by_words, n=3, cutoff=0.6)
    names = " or ".join(repr(by_words[known].name) for known in near)
    advice = f"Did you mean {names}?" if near else "The table of emissivities lists the known ones."
    raise UnknownMaterialError(f"There is no material {name[:60]!r}. {advice}")


@cache
def _by_words() -> dict[str, Material]:
    return {_words(known.name): known for known in materials()}


def _words(name: str) -> str:
    words = re.findall(r"[^\W_]+", name.casefold())
    return " ".join(sorted(_SPELLINGS.get(word, word) for word in words))

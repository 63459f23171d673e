"""The names that a scene defines, and what each stands for."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from heatquiz.records import record
from heatquiz.scene.description import GREY

MEANINGS = {
    "A": "area",
    "T": "temperature",
    "eps": "emissivity",
    "alpha": "absorptivity",
    "rho": "reflectivity",
    "tau": "transmissivity",
    "Phi": "view factor",
    "Q": "surface brightness",
    "J": "radiosity",
    "G": "irradiation",
    "Qnet": "net radiation lost",
    "Qconv": "heat lost by convection",
    "Qsup": "heat supplied",
}
PROPERTIES = ("eps", "alpha", "rho", "tau")
_BANDED = (*PROPERTIES, "Q", "J", "G", "Qnet")
YIELDING = ("Qconv", "Qsup")
"""Symbols that an author may use for something else; the scene then does without them."""


@record
class SceneQuantity:
    symbol: str
    surface: str
    band: str = GREY
    target: str | None = None
    """Where a view factor leads."""

    @property
    def label(self) -> str:
        if self.target is not None:
            return f"view factor from {self.surface} to {self.target}"
        band = f" in band {self.band}" if self.band else ""
        link = {"Qnet": "by", "Qconv": "from", "Qsup": "to"}.get(self.symbol, "of")
        return f"{MEANINGS[self.symbol]} {link} {self.surface}{band}"


def name_of(symbol: str, surface: str, band: str = GREY) -> str:
    return f"{symbol}_{surface}_{band}" if band else f"{symbol}_{surface}"


def view_spellings(source: str, target: str) -> tuple[str, ...]:
    """Every way to write a view factor, the usual one first."""
    short = [source + target] if len(source) == len(target) == 1 else []
    return tuple(f"{s}_{pair}" for s in ("Phi", "F") for pair in (*short, f"{source}_{target}"))


def view_name(source: str, target: str, taken: Collection[str]) -> str:
    """The spelling that the author's own names use, or else the usual one."""
    spellings = view_spellings(source, target)
    return next((spelling for spelling in spellings if spelling in taken), spellings[0])


def quantities(
    surfaces: Sequence[str], surroundings: Sequence[str], gases: Sequence[str], bands: Sequence[str]
) -> Iterator[SceneQuantity]:
    """All that a thermal scene defines beside areas and view factors."""
    offers = (
        (surfaces, ("T", *_BANDED, *YIELDING)),
        (surroundings, ("T", *PROPERTIES, "J", "Qnet")),
        (gases, ("T", "eps", "alpha", "tau", "Qnet", "Qsup")),
    )
    for owners, symbols in offers:
        for owner in owners:
            for symbol in symbols:
                for band in dict.fromkeys((GREY, *bands) if symbol in _BANDED else (GREY,)):
                    yield SceneQuantity(symbol, owner, band)

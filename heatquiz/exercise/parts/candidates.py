"""The flows that a student is offered for a body's balance, taken from the scene.

All that happens to the body's energy is cut into strands, such as "from the sky, on the top, in
the long-wave band, absorbed". A candidate is a bundle of strands, so candidates can overlap, as a
surface brightness and an emission do.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Literal, NamedTuple

from heatquiz.notation.algebra import is_zero
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import Expression, Flow, names_in, walk
from heatquiz.records import record
from heatquiz.scene.naming import name_of

if TYPE_CHECKING:
    from heatquiz.exercise.parts.flows import FlowsPart
    from heatquiz.exercise.variant import Variant

Mark = Literal["in", "out", "absent"]
IRRADIATION = "irradiation"
FATES = {"absorption": "alpha", "reflection": "rho", "transmission": "tau"}
"""What can become of radiation that arrives, and the property that gives its share."""
_NEGLIGIBLE = 1e-3
_MOST_SOURCES = 4
_BANDS = {"sw": "short-wave", "lw": "long-wave", "ir": "infrared"}


class Strand(NamedTuple):
    role: str
    face: str
    band: str = ""
    source: str = ""


@record
class Candidate:
    """`role` is one of those of `scene.flows`, or `self` for what the body sends to itself."""

    role: str
    text: str
    strands: frozenset[Strand]
    """Those that are large enough to count."""
    direction: Mark
    exists: bool = True
    """False if the scene cannot have it, whatever the values."""
    either_way: bool = False
    """Its sign is a convention."""
    letter: str = ""


class Survey:
    def __init__(self, variant: Variant, part: FlowsPart) -> None:
        assert variant.problem.flows is not None
        self.variant, self.part, self.flows = variant, part, variant.problem.flows
        self.scene = self.flows.scene
        self.body = self.scene.bodies[part.body]
        self.faces = self.body.faces or (self.body.name,)
        self.bands = self.scene.spectrum.bands
        self.amounts = dict(self._strands())
        # What is merely reflected or let through may dwarf all that decides the balance.
        passing = ("reflection", "transmission")
        sizes = [abs(size) for s, size in self.amounts.items() if s.role not in passing]
        self.least = _NEGLIGIBLE * max(sizes)

    def candidates(self) -> list[Candidate]:
        return [*self._arriving(), *self._fates(), *self._leaving(), *self._other_modes()]

    def _value(self, tree: Expression) -> float:
        return float(evaluate(tree, self.variant.state))

    def _strands(self) -> Iterator[tuple[Strand, float]]:
        state = self.variant.state
        for face in self.faces:
            for band in self.bands:
                yield Strand("emission", face, band), self._value(self.flows.emission(face, band))
                for flow in walk(self.flows.incident(face, band)):
                    if isinstance(flow, Flow) and flow.role != "incident":
                        amount = self._value(flow)
                        for fate, symbol in FATES.items():
                            if self.body.faces or fate != "reflection":
                                strand = Strand(fate, face, band, flow.source or IRRADIATION)
                                yield strand, amount * state[name_of(symbol, face, band)]
            yield Strand("convection", face), self._value(self.flows.convection(face))
        if "heat" not in self.part.omit:
            lost = -self._value(self.flows.gains(self.body))
            heat = lost if self.body.heat is None else self._value(self.body.heat)
            yield Strand("heat", self.body.name), heat

    def _bundle(self, test: Callable[[Strand], bool]) -> frozenset[Strand]:
        return frozenset(
            s for s, size in self.amounts.items() if abs(size) > self.least and test(s)
        )

    def _where(self, role: str, **fields: str) -> frozenset[Strand]:
        return self._bundle(lambda s: s == s._replace(role=role, **fields))

    def _name(self, name: str) -> str:
        if name in self.part.names:
            return self.part.names[name]
        if name == IRRADIATION:
            return "the outside source"
        if name in self.scene.surroundings:
            return "the surroundings" + f" ({name})" * (len(self.scene.surroundings) > 1)
        if name in self.scene.gases:
            return "the gas" + f" ({name})" * (len(self.scene.gases) > 1)
        return f"surface {name}"

    def _radiation(self, band: str) -> str:
        if not band:
            return "radiation"
        word = self.part.names.get(band) or _BANDS.get(band) or f"{band}-band"
        return f"{word} radiation"

    def _arriving(self) -> Iterator[Candidate]:
        present = dict.fromkeys(s.source for s in self.amounts if s.source)
        walls = [s for s in present if s in self.scene.surfaces and s not in self.faces]
        words = {s: self._name(s) for s in present if s not in self.faces}
        if len(set(words.values())) > _MOST_SOURCES and len(walls) > 1:
            words = {s: word for s, word in words.items() if s not in walls}
            words |= dict.fromkeys(walls, "the other surfaces")
        groups: dict[str, list[str]] = {}
        for source, word in words.items():
            groups.setdefault(f"from {word}", []).append(source)
        for text, group in groups.items():
            role = "surroundings" if group[0] in self.scene.surroundings else "arrival"
            yield Candidate(role, f"Arriving {text}", self._from(group), "in")
        own = "Arriving from the body itself"
        unseen = [s for s in self.scene.surfaces if s not in present and s not in self.faces]
        if any(face in present for face in self.faces):
            yield Candidate("self", own, self._from(list(self.faces)), "in")
        elif unseen:
            source = self.variant.lots.pick(f"{self.part.id} unseen", unseen)
            text = f"Arriving from {self._name(source)}"
            yield Candidate("arrival", text, frozenset(), "in", exists=False)
        elif self.body.faces:
            yield Candidate("self", own, frozenset(), "in", exists=False)

    def _from(self, sources: list[str]) -> frozenset[Strand]:
        return self._bundle(lambda strand: strand.source in sources)

    def _fates(self) -> Iterator[Candidate]:
        for band in self.bands if len(self.bands) <= 2 else ("",):
            strands = self._where("absorption", **({"band": band} if band else {}))
            yield Candidate("absorption", f"Absorbed {self._radiation(band)}", strands, "in")
        pairs = [(self.scene.surfaces[f], band) for f in self.body.faces for band in self.bands]
        reflects = any(not face.is_black(band) for face, band in pairs)
        text = "Reflected radiation"
        yield Candidate("reflection", text, self._where("reflection"), "out", reflects)
        transmits = not pairs or any(not face.is_opaque(band) for face, band in pairs)
        text = "Transmitted radiation"
        yield Candidate("transmission", text, self._where("transmission"), "out", transmits)

    def _leaving(self) -> Iterator[Candidate]:
        if len(self.faces) > 1:
            for face in self.faces:
                text = f"Emitted by {self._name(face)}"
                yield Candidate("emission", text, self._where("emission", face=face), "out")
        else:
            for band in self.bands if len(self.bands) <= 2 else ("",):
                strands = self._where("emission", **({"band": band} if band else {}))
                exists = not band or self.scene.spectrum.emits in (None, band)
                text = f"Emitted {self._radiation(band)}"
                yield Candidate("emission", text, strands, "out", exists)
        for face in self.body.faces:
            strands = self._where("emission", face=face) | self._where("reflection", face=face)
            text = "Surface brightness (radiosity)"
            if back := self.scene.back_of(face):
                strands |= self._where("transmission", face=back)
                text = f"Brightness of {self._name(face)}"
            yield Candidate("brightness", text, strands, "out")

    def _other_modes(self) -> Iterator[Candidate]:
        surfaces = self.scene.surfaces
        cooled = [name for name, surface in surfaces.items() if surface.convection]
        # A scene does not say whether the fluid that cools the walls is this gas.
        if "convection" not in self.part.omit and (self.body.faces or not cooled):
            exists = any(face in cooled for face in self.faces)
            lost = sum(self.amounts[Strand("convection", face)] for face in self.faces)
            direction: Mark = "in" if lost < 0 else "out"
            strands = self._where("convection")
            yield Candidate("convection", "Convection", strands, direction, exists, True)
        if "heat" not in self.part.omit:
            heat, supplied = self.body.heat, self.amounts[Strand("heat", self.body.name)]
            yield Candidate(
                "heat",
                self.part.heat or "Other heating or cooling",
                self._where("heat"),
                "out" if supplied < -self.least else "in",
                exists=heat is None or not is_zero(heat),
                either_way=heat is None or supplied <= 0 or self._follows_temperature(heat),
            )

    def _follows_temperature(self, heat: Expression) -> bool:
        own = self.flows.temperature(self.body.name).id
        return own in self.variant.problem.model.upstream(*names_in(heat))

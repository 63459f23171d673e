"""What a scene adds to a drawing: names, emphasis, insulation, gas and the flows from outside."""

from collections.abc import Collection, Iterator

from heatquiz.exercise.figure.drawing import Drawing, Face
from heatquiz.exercise.figure.model import Item, Label, Pointer, Role, Shade, Spot, Stroke
from heatquiz.exercise.figure.values import Values
from heatquiz.notation.algebra import is_zero, negate
from heatquiz.notation.tree import Expression, Name, Negation, Number
from heatquiz.notation.typeset import typeset
from heatquiz.records import record
from heatquiz.scene.description import Scene
from heatquiz.words import listed


@record
class Dresser:
    scene: Scene | None
    values: Values
    asked: Collection[str]

    def items(self, drawing: Drawing) -> Iterator[Item]:
        named: set[str] = set()
        # What stands out is drawn last, over the lines that it shares with others.
        for face in sorted(drawing.faces, key=lambda face: face.surface in self.asked):
            yield from self._outline(face)
        for face in drawing.faces:
            if face.names:
                crowded = face.surface in named or bool(face.patch)
                yield self.name(face.surface, face.names, in_full=not crowded)
            if face.surface not in named:
                yield from self._flows(face)
            named.add(face.surface)
        yield from (self.name(name, (spot,)) for name, spot in drawing.outside)
        for surface, (outline, middle) in drawing.spaces.items():
            if self.scene and (gas := self.scene.gas_at(surface)):
                yield Shade(outline, Role.FLUID)
                yield self.name(gas.name, (Spot(middle),))

    def name(self, name: str, spots: tuple[Spot, ...], in_full: bool = True) -> Label:
        short = f"[{name}]" if name in self.asked else name
        temperature = self._temperature(name) if in_full else ""
        role = Role.ASKED if name in self.asked else Role.NAME
        return Label(f"{short}: {temperature}" if temperature else short, spots, role, short)

    def remarks(self, drawing: Drawing) -> str:
        """What the figure shows beyond the shape, in a sentence."""
        drawn = [face.surface for face in drawing.faces]
        facts = {
            "open to {}": [name for name, _ in drawing.outside]
            + list(filter(self._is_open, drawn)),
            "insulated: {}": list(filter(self._is_insulated, drawn)),
            "irradiated: {}": [name for name in drawn if self._irradiation(name)],
            "asked about: {}": [name for name in drawn if name in self.asked],
        }
        said = "; ".join(form.format(listed(names)) for form, names in facts.items() if names)
        return f" {said[0].upper()}{said[1:]}." if said else ""

    def _outline(self, face: Face) -> Iterator[Item]:
        role = Role.ASKED if face.surface in self.asked else Role.SURFACE
        if face.patch and role is Role.ASKED:
            yield Shade(face.patch, role, "tint")
        insulated = self._is_insulated(face.surface) and len(face.rear) > 1
        whole = face.rear == face.line
        yield Stroke(face.line, role, self._is_open(face.surface), hatched=insulated and whole)
        if insulated and not whole:
            yield Stroke(face.rear, role, hatched=True)

    def _is_open(self, name: str) -> bool:
        return self.scene is not None and name in self.scene.surroundings

    def _is_insulated(self, name: str) -> bool:
        if self.scene is None or name not in self.scene.surfaces or self.scene.back_of(name):
            return False
        heat = self.scene.body_of(name).heat
        return heat is not None and is_zero(heat)

    def _temperature(self, name: str) -> str:
        if self.scene is None:
            return ""
        body = self.scene.surroundings.get(name) or self.scene.bodies.get(name)
        match body and body.temperature:
            case Name(given) if given in self.values.shown:
                return self.values.shown[given]
            case Number() as number:
                return self.values.wording(number, "K")[0]
        return ""

    def _irradiation(self, name: str) -> list[Expression]:
        surface = self.scene.surfaces.get(name) if self.scene else None
        return [it for it in surface.irradiation.values() if not is_zero(it)] if surface else []

    def _wording(self, tree: Expression, word: str) -> tuple[str, str]:
        """A formula might be what a part asks for, so only a name is written."""
        return self.values.wording(tree) if isinstance(tree, Name) else (word, word)

    def _flows(self, face: Face) -> Iterator[Pointer]:
        if self.scene is None or face.surface not in self.scene.surfaces:
            return
        for flux in self._irradiation(face.surface):
            text, short = self._wording(flux, "irradiation")
            from_above = sorted(face.front, key=lambda spot: -round(spot.toward.imag))
            yield Pointer(text, tuple(from_above), Role.RADIATION, short)
        body = self.scene.bodies.get(face.surface)
        if body and body.heat is not None and not is_zero(body.heat):
            known = self.values.is_known(body.heat) and not isinstance(body.heat, Negation)
            drawn_off = (
                self.values.number(body.heat) < 0 if known else isinstance(body.heat, Negation)
            )
            text, short = self._wording(negate(body.heat) if drawn_off else body.heat, "heat")
            yield Pointer(text, face.back or face.front, Role.HEAT, short, arriving=not drawn_off)
        if convection := self.scene.surfaces[face.surface].convection:
            symbols = [
                typeset(it) for it in (convection.h, convection.temperature) if isinstance(it, Name)
            ]
            text = ", ".join(symbols) or "convection"
            short = symbols[0] if symbols else text
            yield Pointer(
                text,
                (*face.front[1:], *face.front[:1]),
                Role.FLUID,
                short,
                arriving=None,
                wavy=True,
            )

"""The bodies of an invented scene: how each radiates, and what is known about its heat."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum

from heatquiz.exercise.generators.invention import Invention, Span, Table
from heatquiz.exercise.lots import Lots
from heatquiz.records import record


class Finish(Enum):
    BLACK = "black"
    GREY = "grey"
    REFLECTING = "highly reflecting"
    MIRROR = "a perfect diffuse reflector"
    SEMI_TRANSPARENT = "semi-transparent"
    UNLIKE_FACES = "grey, with unlike faces"


class Duty(Enum):
    HELD = "held at its temperature"
    ADIABATIC = "neither heated nor cooled"
    HEATED = "heated"


@record
class Climate:
    """Values of a size at which no source of heat drowns the others."""

    temperatures: tuple[Span, ...]
    """From the hottest down, and apart, so that heat always flows."""
    surroundings: Span
    heat: Span
    hottest: int
    """In kelvin: the most that a body may reach."""


@record
class Body:
    words: str
    """What the statement calls it: "wall 1", "sheet ab"."""
    faces: tuple[str, ...]
    finish: Finish
    duty: Duty

    @property
    def name(self) -> str:
        return self.faces[0]

    @property
    def has_unknown_temperature(self) -> bool:
        return self.duty is not Duty.HELD and self.finish is not Finish.MIRROR

    @property
    def heater(self) -> str:
        return f"P_{self.name}"

    def words_for(self, face: str) -> str:
        return self.words if len(self.faces) == 1 else f"face {face}"

    @property
    def condition(self) -> str:
        """What follows "is" in the statement."""
        if self.finish is Finish.MIRROR:
            return str(self.finish.value)
        finish = self.finish.value + "," * (self.finish is Finish.UNLIKE_FACES)
        if self.duty is Duty.HELD:
            return f"{finish} and held at {{T_{self.name}}}"
        if self.duty is Duty.HEATED:
            return f"{finish} and heated with {{{self.heater}}}"
        return f"{finish} and {'adiabatic' if len(self.faces) == 1 else self.duty.value}"


def furnish(invention: Invention, bodies: Sequence[Body], climate: Climate, lots: Lots) -> None:
    """Write each body's surfaces and givens, and keep the temperatures that result plausible."""
    held = [body for body in bodies if body.duty is Duty.HELD]
    spans = dict(zip(lots.shuffled("hottest", held), climate.temperatures, strict=False))
    for body in bodies:
        front: Table = {"heat": 0}
        if body.duty is Duty.HELD:
            label = f"Temperature of {body.words}"
            front = {"temperature": invention.give(f"T_{body.name}", spans[body], label)}
        elif body.duty is Duty.HEATED:
            label = f"Heat supplied to {body.words}"
            front = {"heat": invention.give(body.heater, climate.heat, label)}
        invention.surfaces[body.name] = front | _optics(invention, body, lots.within(body.name))
        for back in body.faces[1:]:
            invention.surfaces[back] = {"back_of": body.name}
            if body.finish is Finish.UNLIKE_FACES:
                span, label = Span(0.1, 0.3, 0.05), f"Emissivity of face {back}"
                invention.surfaces[back]["emissivity"] = invention.give(f"eps_{back}", span, label)
        if body.has_unknown_temperature:
            invention.requirements.append(f"T_{body.name} < {climate.hottest}[K]")


def surround(invention: Invention, climate: Climate, name: str, words: str) -> None:
    label = f"Temperature of {words}"
    temperature = invention.give(f"T_{name}", climate.surroundings, label)
    invention.surfaces[name] = {"surroundings": True, "temperature": temperature}


def _optics(invention: Invention, body: Body, lots: Lots) -> Table:
    def give(symbol: str, meaning: str, span: Span) -> str:
        is_one_face = body.finish is Finish.UNLIKE_FACES
        owner = body.words_for(body.name) if is_one_face else body.words
        return invention.give(f"{symbol}_{body.name}", span, f"{meaning} of {owner}")

    def remainder(*shares: str) -> str:
        """It has a name, so that both faces of a sheet go by the same one."""
        name = f"eps_{body.name}"
        label = f"Emissivity of {body.words}: it equals the share that is absorbed"
        invention.lets[name] = {"value": " - ".join(("1", *shares)), "label": label}
        return name

    match body.finish:
        case Finish.BLACK:
            return {}
        case Finish.MIRROR:
            return {"emissivity": 0}
        case Finish.REFLECTING:
            return {"emissivity": remainder(give("rho", "Reflectivity", Span(0.75, 0.9, 0.05)))}
        case Finish.GREY | Finish.UNLIKE_FACES:
            return {"emissivity": give("eps", "Emissivity", Span(0.4, 0.85, 0.05))}
    if lots.index("known", 2):
        emissivity = give("eps", "Emissivity", Span(0.2, 0.4, 0.05))
    else:
        reflectivity = give("rho", "Reflectivity", Span(0.1, 0.25, 0.05))
        emissivity = remainder(reflectivity, f"tau_{body.name}")
    transmissivity = give("tau", "Transmissivity", Span(0.3, 0.55, 0.05))
    return {"emissivity": emissivity, "transmissivity": transmissivity}

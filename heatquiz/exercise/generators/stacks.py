"""Stacks of large plates: black, grey, reflecting and semi-transparent."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from heatquiz.exercise.generators.bodies import (
    Body,
    Climate,
    Duty,
    Finish,
    furnish,
    surround,
)
from heatquiz.exercise.generators.invention import Invention, Span
from heatquiz.exercise.generators.questions import Examiner
from heatquiz.exercise.lots import Lots
from heatquiz.records import record
from heatquiz.words import listed

_SURROUNDINGS = "sur"
_INDOORS = Climate(
    (Span(560, 700, 10, "K"), Span(320, 380, 10, "K"), Span(440, 500, 10, "K")),
    Span(15, 30, 5, "°C"),
    Span(800, 3000, 100, "W/m^2"),
    hottest=850,
)
_IN_THE_SUN = Climate(
    (Span(50, 90, 5, "°C"), Span(20, 40, 5, "°C")),
    Span(-20, 10, 5, "°C"),
    Span(200, 600, 50, "W/m^2"),
    hottest=480,
)
_SUNLIGHT = Span(500, 1000, 50, "W/m^2")
_WALLS = (*[Finish.BLACK] * 3, *[Finish.GREY] * 4, Finish.REFLECTING, Finish.MIRROR)
_SHEETS = (
    *[Finish.SEMI_TRANSPARENT] * 3,
    *(Finish.BLACK, Finish.GREY, Finish.REFLECTING, Finish.UNLIKE_FACES),
)
_WALL_DUTIES = (Duty.HELD, Duty.HELD, Duty.HELD, Duty.HEATED, Duty.ADIABATIC)
_SHEET_DUTIES = (Duty.ADIABATIC, Duty.ADIABATIC, Duty.ADIABATIC, Duty.HEATED, Duty.HELD)
_COUNTS = {1: (1, 2, 2, 2), 2: (2, 3, 3), 3: (3, 3, 4)}
_UNKNOWN_TEMPERATURES = {1: (0,), 2: (1,), 3: (1, 2)}
_MOST_GIVENS = 8


@record
class _Stack:
    bodies: tuple[Body, ...]
    """From the left, or from the bottom if the sun shines on the last."""
    is_sunlit: bool

    @property
    def outer_faces(self) -> list[str]:
        ends = ((self.bodies[0], 0), (self.bodies[-1], -1))
        return [body.faces[end] for body, end in ends if len(body.faces) == 2]

    @property
    def climate(self) -> Climate:
        return _IN_THE_SUN if self.is_sunlit else _INDOORS

    def count(self, duty: Duty) -> int:
        return sum(body.duty is duty for body in self.bodies)

    @property
    def echoes(self) -> int:
        """The gaps in which radiation goes to and fro: each is a pair of equations to solve."""
        return sum(Finish.BLACK not in (a.finish, b.finish) for a, b in pairwise(self.bodies))

    @property
    def lets_through(self) -> int:
        return sum(body.finish is Finish.SEMI_TRANSPARENT for body in self.bodies)


def invent_stack(lots: Lots, stars: int) -> Invention | None:
    stack = _draw_stack(lots, stars)
    if not (_is_driven(stack) and _suits(stack, stars)):
        return None
    invention = Invention()
    _describe(invention, stack, lots)
    if len(invention.givens) > _MOST_GIVENS:
        return None
    _ask(Examiner(invention, stack.bodies, _arriving(stack), "W/m^2"), stack, lots, stars)
    return invention


def _draw_stack(lots: Lots, stars: int) -> _Stack:
    count = lots.pick("count", _COUNTS[stars])
    walls, sheets, bodies = iter("12"), iter(("ab", "cd", "ef", "gh")), []
    for place in range(count):
        own = lots.within(place)
        is_wall = count > 1 and place in (0, count - 1) and own.index("wall", 4) >= 1 + bool(place)
        name = next(walls if is_wall else sheets)
        finish = own.pick("finish", _WALLS if is_wall else _SHEETS)
        duty = own.pick("duty", _WALL_DUTIES if is_wall else _SHEET_DUTIES)
        body = Body(f"{'plate' if is_wall else 'sheet'} {name}", tuple(name), finish, duty)
        if finish is Finish.MIRROR or stars == 1:
            body = replace(body, duty=Duty.ADIABATIC if finish is Finish.MIRROR else Duty.HELD)
        bodies.append(body)
    return _Stack(tuple(bodies), len(bodies[-1].faces) == 2 and lots.index("sun", 2) == 0)


def _is_driven(stack: _Stack) -> bool:
    """Heat has somewhere to go, and no body merely takes on its neighbour's temperature."""
    bodies, held = stack.bodies, stack.count(Duty.HELD)
    if not (held or stack.outer_faces) or held > len(stack.climate.temperatures):
        return False
    for end, inner in ((0, 1), (-1, -2)):
        is_dead_end = len(bodies[end].faces) == 1 and bodies[end].duty is Duty.ADIABATIC
        if is_dead_end and bodies[inner].finish is not Finish.SEMI_TRANSPARENT:
            return False
    sources = held + stack.count(Duty.HEATED) + bool(stack.outer_faces) + stack.is_sunlit
    return sources >= 2 and stack.count(Duty.HEATED) <= 1


def _suits(stack: _Stack, stars: int) -> bool:
    """It is as hard as its stars say, and can be solved by hand."""
    unknown = sum(body.has_unknown_temperature for body in stack.bodies)
    if unknown not in _UNKNOWN_TEMPERATURES[stars] or not _reflecting_faces(stack):
        return False
    if stars == 1:
        return stack.echoes == 0
    if stars == 2:
        return stack.echoes <= 1 and stack.lets_through <= 1
    most_echoes = (3, 1, 0)[min(stack.lets_through, 2)]
    return stack.echoes <= most_echoes and unknown + stack.echoes + stack.lets_through >= 3


def _reflecting_faces(stack: _Stack) -> list[tuple[Body, str]]:
    plain = (Finish.BLACK, Finish.MIRROR)
    return [(b, face) for b in stack.bodies if b.finish not in plain for face in b.faces]


def _describe(invention: Invention, stack: _Stack, lots: Lots) -> None:
    bodies, sentences = stack.bodies, invention.sentences
    sheets = [body.name if len(body.faces) == 1 else list(body.faces) for body in bodies]
    invention.geometry = {"kind": "plates", "surfaces": sheets, "lying": stack.is_sunlit}
    furnish(invention, bodies, stack.climate, lots)
    sides = ("lower", "upper") if stack.is_sunlit else ("left", "right")
    if len(bodies) == 1:
        sentences.append(
            f"A very large, thin sheet has the {sides[0]} face a and the {sides[1]} face b."
        )
    else:
        order = "the bottom up lie" if stack.is_sunlit else "left to right stand"
        layers = listed([body.words for body in bodies])
        sentences.append(f"From {order} {layers}, very large and parallel.")
        if any(len(body.faces) == 2 for body in bodies):
            sentences.append(f"A sheet is thin, and named by its {' and '.join(sides)} faces.")
    sentences += [f"{body.words.capitalize()} is {body.condition}." for body in bodies]
    if outer := stack.outer_faces:
        invention.geometry["surroundings"] = _SURROUNDINGS
        surround(invention, stack.climate, _SURROUNDINGS, "the surroundings")
        subject = f"Faces {listed(outer)} see" if len(outer) > 1 else f"Face {outer[0]} sees"
        sentences.append(f"{subject} black surroundings at {{T_{_SURROUNDINGS}}}.")
    if stack.is_sunlit:
        invention.surfaces[outer[-1]]["irradiation"] = invention.give("q_S", _SUNLIGHT, "Sunlight")
        sentences.append(f"Sunlight of {{q_S}} also falls on face {outer[-1]}.")
    opaque = "opaque unless stated" if stack.lets_through else "opaque"
    inwards = "Plates radiate inwards only. " * (len(outer) < 2)
    sentences.append(
        f"{inwards}All is steady, diffuse and {opaque}, and no property depends on the "
        "wavelength. Count radiation only, per m²."
    )


def _arriving(stack: _Stack) -> dict[str, list[str]]:
    arriving = {face: [f"T_{_SURROUNDINGS}"] for face in stack.outer_faces}
    if stack.is_sunlit:
        arriving[stack.outer_faces[-1]].append("q_S")
    for before, after in pairwise(stack.bodies):
        for face, other, facing in (
            (before.faces[-1], after, after.name),
            (after.name, before, before.faces[-1]),
        ):
            is_black = other.finish is Finish.BLACK
            arriving[face] = [f"Q_{facing}", *[f"T_{other.name}"] * is_black]
    return arriving


def _ask(examiner: Examiner, stack: _Stack, lots: Lots, stars: int) -> None:
    faces = _reflecting_faces(stack)
    clear = [each for each in faces if each[0].finish is Finish.SEMI_TRANSPARENT]
    face = lots.pick("face", clear or faces)
    if stars == 1:
        examiner.brightness_formula(*face)
        examiner.brightness(*face)
        return
    body = lots.pick("body", [body for body in stack.bodies if body.has_unknown_temperature])
    if stars == 2 and lots.index("flows", 2):
        examiner.flows(body, _other_names(stack))
    else:
        examiner.brightness_formula(*face)
    examiner.balance(body)
    examiner.temperature(body)
    held = [body for body in stack.bodies if body.duty is Duty.HELD]
    # With one sink and one heater, the heat to remove could be read from the table.
    if stars == 3 and held and len(held) + bool(stack.outer_faces) > 1:
        examiner.heat(lots.pick("held", held))
    elif stars == 3:
        examiner.brightness(*face)


def _other_names(stack: _Stack) -> dict[str, str]:
    names = {_SURROUNDINGS: "the surroundings"} if stack.outer_faces else {}
    return names | ({"irradiation": "the sun"} if stack.is_sunlit else {})

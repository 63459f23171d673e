"""Enclosures whose surfaces are black or grey, and held, heated, adiabatic or open."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from heatquiz.exercise.generators.bodies import Body, Climate, Duty, Finish, furnish, surround
from heatquiz.exercise.generators.invention import Invention, Span
from heatquiz.exercise.generators.questions import Examiner, ask_view_factor
from heatquiz.exercise.generators.rooms import Room, build_room
from heatquiz.exercise.lots import Lots

_FURNACE = Climate(
    (Span(750, 950, 25, "K"), Span(400, 500, 20, "K"), Span(560, 680, 20, "K")),
    Span(15, 30, 5, "°C"),
    Span(10, 40, 2, "kW"),
    hottest=1200,
)
_LONG_FURNACE = replace(_FURNACE, heat=replace(_FURNACE.heat, unit="kW/m"))
_COUNTS = {1: (2, 2, 3), 2: (2, 3, 3, 3), 3: (3, 3, 4)}
_DUTIES = (Duty.HELD, Duty.HELD, Duty.HELD, Duty.ADIABATIC, Duty.ADIABATIC, Duty.HEATED)
_UNKNOWN_TEMPERATURES = {1: (0,), 2: (1,), 3: (1, 2)}
_UNKNOWN_BRIGHTNESSES = {1: (0, 1), 2: (1, 2), 3: (3,)}
"""The equations that the student solves together; a fourth surface is as much work as one."""
_MOST_GIVENS = 9


def invent_enclosure(lots: Lots, stars: int) -> Invention | None:
    invention = Invention()
    count = lots.pick("count", _COUNTS[stars])
    room = build_room(invention, lots, count, most_sides=3 if stars == 1 and count == 3 else 4)
    is_open = room.may_be_open and lots.index("open", 3) == 0
    opening = lots.pick("opening", list(room.may_be_open)) if is_open else None
    bodies = [_draw_body(lots.within(n), n, stars) for n in room.surfaces if n != opening]
    if not _suits(bodies, opening, stars):
        return None
    _describe(invention, room, bodies, opening, lots)
    if len(invention.givens) > _MOST_GIVENS:
        return None
    arriving = {body.name: _arriving(room, bodies, opening, body.name) for body in bodies}
    examiner = Examiner(invention, bodies, arriving, "kW/m" if room.is_long else "kW")
    pairs = product((body.name for body in bodies), room.surfaces)
    if worthwhile := [pair for pair in pairs if room.is_worth_asking(*pair)]:
        ask_view_factor(invention, "view", *lots.pick("pair", worthwhile))
    _ask(examiner, opening, lots, stars)
    return invention


def _draw_body(lots: Lots, name: str, stars: int) -> Body:
    finish = lots.pick("finish", (Finish.BLACK, Finish.GREY))
    duty = Duty.HELD if stars == 1 else lots.pick("duty", _DUTIES)
    return Body(f"surface {name}", (name,), finish, duty)


def _suits(bodies: Sequence[Body], opening: str | None, stars: int) -> bool:
    """Heat flows through it, it is as hard as its stars say, and it can be solved by hand."""
    duties = [body.duty for body in bodies]
    sinks, heaters = duties.count(Duty.HELD) + bool(opening), duties.count(Duty.HEATED)
    greys = [body for body in bodies if body.finish is Finish.GREY]
    unknown = [body for body in bodies if body.has_unknown_temperature]
    return (
        sinks >= 1 >= heaters
        and sinks + heaters >= 2
        and len(unknown) in _UNKNOWN_TEMPERATURES[stars]
        and len({*greys, *unknown}) + (len(bodies) + bool(opening) == 4)
        in _UNKNOWN_BRIGHTNESSES[stars]
        and (stars < 3 or bool(greys))
        and (stars > 1 or len(bodies) < 3 or not greys)
    )


def _describe(
    invention: Invention, room: Room, bodies: Sequence[Body], opening: str | None, lots: Lots
) -> None:
    climate, sentences = _LONG_FURNACE if room.is_long else _FURNACE, invention.sentences
    furnish(invention, bodies, climate, lots)
    conditions = {body.name: body.condition for body in bodies}
    if opening:
        surround(invention, climate, opening, "the hall")
        conditions[opening] = f"an opening to a large hall at {{T_{opening}}}"
    sentences += [f"Surface {name} is {conditions[name]}." for name in room.surfaces]
    sentences.append(
        "Each wall is opaque, diffuse, isothermal and uniformly bright. The state is steady; "
        "count only the radiation inside"
        + (", and take areas and flows per metre of length." if room.is_long else ".")
    )


def _arriving(room: Room, bodies: Sequence[Body], opening: str | None, face: str) -> list[str]:
    seen = [body for body in bodies if room.sees(face, body.name)]
    symbols = [f"A_{face}", *(f"Q_{body.name}" for body in seen)]
    symbols += [f"Phi_{body.name}{face}" for body in seen]
    for body in seen:
        symbols += [f"Phi_{face}{body.name}", f"A_{body.name}"]
        symbols += [f"T_{body.name}"] * (body.finish is Finish.BLACK)
    return symbols + ([f"Phi_{face}{opening}", f"T_{opening}"] if opening else [])


def _ask(examiner: Examiner, opening: str | None, lots: Lots, stars: int) -> None:
    bodies = examiner.bodies
    held = [body for body in bodies if body.duty is Duty.HELD]
    greys = [body for body in bodies if body.finish is Finish.GREY]
    if stars == 1:
        examiner.heat(lots.pick("held", held))
        return
    body = lots.pick("body", [body for body in bodies if body.has_unknown_temperature])
    grey = lots.pick("grey", [other for other in greys if other != body] or greys or [body])
    if stars == 2 and (not greys or lots.index("flows", 2)):
        examiner.flows(body, {opening: "the hall"} if opening else {})
    else:
        examiner.brightness_formula(grey, grey.name)
    examiner.balance(body)
    examiner.temperature(body)
    # With one sink and one heater, the heat to remove could be read from the table.
    if stars == 3 and held and len(held) + bool(opening) > 1:
        examiner.heat(lots.pick("held", held))

"""The parts that invented scenes ask, each with the requirement that makes it worth asking."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from heatquiz.exercise.generators.bodies import Body, Duty, Finish
from heatquiz.exercise.generators.invention import Invention
from heatquiz.records import record

_SMALLEST_VIEW = 0.06
"""Below this, crossed strings lose the answer to rounding."""
_SMALLEST_NET_SHARE = 0.15
_FEWEST_KELVIN_APART = 12


def ask_view_factor(invention: Invention, part_id: str, source: str, target: str) -> None:
    name = f"Phi_{source}{target}"
    question = f"Find the view factor from {source} to {'itself' if source == target else target}."
    invention.ask(part_id, question, answer=name)
    invention.requirements.append(f"{name} > {_SMALLEST_VIEW}")


@record
class Examiner:
    """Asks about the radiation in one scene."""

    invention: Invention
    bodies: Sequence[Body]
    arriving: Mapping[str, Sequence[str]]
    """For each face, the symbols in which a student may write what falls on it."""
    unit: str
    """Of a flow of heat."""

    def brightness_formula(self, body: Body, face: str) -> None:
        lit = body.faces if body.finish is Finish.SEMI_TRANSPARENT else (face,)
        self.invention.ask(
            "brightness",
            f"Write the surface brightness of {body.words_for(face)} in terms of what "
            "it emits and what falls on " + ("the sheet." if len(lit) > 1 else "it."),
            kind="formula",
            answer=f"Q_{face}",
            symbols=self._symbols(body, (face,), lit),
        )

    def brightness(self, body: Body, face: str) -> None:
        question = f"How large is the surface brightness of {body.words_for(face)}?"
        self.invention.ask("value", question, answer=f"Q_{face}", unit=self.unit)

    def flows(self, body: Body, names: Mapping[str, str]) -> None:
        words = {face: b.words_for(face) for b in self.bodies for face in b.faces}
        question = f"Choose a control volume for {body.words}, and mark the flows that cross it."
        self.invention.ask(
            "flows",
            question,
            kind="flows",
            body=body.name,
            names=words | {**names},
            heat="Heat supplied from outside",
        )

    def balance(self, body: Body) -> None:
        own = [f"Q_{face}" for face in body.faces]
        heat = [body.heater] if body.duty is Duty.HEATED else []
        self.invention.ask(
            "balance",
            f"Write an energy balance for {body.words}.",
            kind="balance",
            body=body.name,
            symbols=list(
                dict.fromkeys((*self._symbols(body, body.faces, body.faces), *own, *heat))
            ),
        )

    def temperature(self, body: Body) -> None:
        name = f"T_{body.name}"
        question = f"Which temperature does {body.words} reach?"
        self.invention.ask("temperature", question, answer=name, unit="K", points=2)
        self.invention.requirements += [
            f"abs({name} - {given}) > {_FEWEST_KELVIN_APART}[K]"
            for given in self.invention.givens
            if given.startswith("T_")
        ]

    def heat(self, body: Body) -> None:
        name = f"Qsup_{body.name}"
        self.invention.ask(
            "heat",
            f"How much heat must be supplied to {body.words} to hold its temperature? "
            "Heat that must be removed is negative.",
            answer=name,
            unit=self.unit,
            points=2,
        )
        emitted = " + ".join(f"eps_{face}*A_{face}" for face in body.faces)
        self.invention.requirements.append(
            f"abs({name}) > {_SMALLEST_NET_SHARE}*({emitted})*sigma*T_{body.name}^4"
        )

    def _symbols(self, body: Body, faces: Iterable[str], lit: Iterable[str]) -> list[str]:
        kinds = ["eps", "alpha", "rho"] if body.finish is not Finish.BLACK else []
        kinds += ["tau"] if body.finish is Finish.SEMI_TRANSPARENT else []
        # Alike faces go by the names of the first, as in the table of givens.
        owners = faces if body.finish is Finish.UNLIKE_FACES else (body.name,)
        own = [f"{kind}_{owner}" for owner in owners for kind in kinds]
        arriving = (symbol for face in lit for symbol in self.arriving[face])
        return list(dict.fromkeys((*own, f"T_{body.name}", *arriving)))

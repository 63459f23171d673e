"""An exercise while it is being invented: the tables that its template would have."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from heatquiz.records import record

Table = dict[str, Any]


@record
class Span:
    """The values that a given is drawn from."""

    start: float
    end: float
    step: float
    unit: str = ""

    def given(self, label: str) -> Table:
        ends = {"from": self.start, "to": self.end, "step": self.step}
        return {**ends, "unit": self.unit, "label": label}


@dataclass
class Invention:
    geometry: Table = field(default_factory=dict)
    sentences: list[str] = field(default_factory=list)
    givens: dict[str, Table] = field(default_factory=dict)
    lets: dict[str, Table] = field(default_factory=dict)
    surfaces: dict[str, Table] = field(default_factory=dict)
    requirements: list[str] = field(default_factory=list)
    parts: list[Table] = field(default_factory=list)

    def give(self, name: str, span: Span, label: str) -> str:
        self.givens[name] = span.given(label)
        return name

    def ask(self, part_id: str, question: str, **keys: object) -> None:
        self.parts.append({"id": part_id, "ask": question, **keys})

    def tables(self) -> Table:
        return {
            "text": " ".join(self.sentences),
            "require": self.requirements,
            "given": self.givens,
            "let": self.lets,
            "geometry": self.geometry,
            "surface": self.surfaces,
            "part": self.parts,
        }

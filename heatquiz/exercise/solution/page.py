"""A worked solution as front ends get it: titled steps of prose and equations, all typeset."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator
from dataclasses import field
from typing import Literal

from heatquiz.exercise.solution.breaking import broken_chain
from heatquiz.notation.tree import Expression
from heatquiz.records import record

WIDTH = 76
_RESULT = "Result: "
Role = Literal["title", "prose", "equation", "result", "blank"]


@record
class Prose:
    text: str
    indent: int = 0
    hang: int = 0
    """The indent of every row but the first."""

    def wrapped(self, width: int) -> list[str]:
        wrapper = textwrap.TextWrapper(
            width, " " * self.indent, " " * self.hang, break_on_hyphens=False
        )
        return [row for part in self.text.split("\n") for row in wrapper.wrap(part) or [""]]


@record
class Chain:
    """Equal things, as in A₁ = π D = π · 0.1 m = 0.3142 m."""

    sides: tuple[str, ...]
    trees: tuple[Expression, ...] = field(default=(), compare=False, repr=False)
    """What each side says, with its numbers rounded as they are shown."""

    @property
    def text(self) -> str:
        return " = ".join(self.sides)

    def wrapped(self, width: int) -> list[str]:
        return broken_chain(self.sides, width)


@record
class Table:
    """Rows that are laid out already, and are never wrapped."""

    rows: tuple[str, ...]

    @property
    def text(self) -> str:
        return "\n".join(self.rows)

    def wrapped(self, width: int) -> list[str]:
        return list(self.rows)


Line = Prose | Chain | Table


@record
class Step:
    title: str
    lines: tuple[Line, ...]


@record
class Solution:
    steps: tuple[Step, ...]
    result: Line | None = None
    remark: str = ""
    """The author's."""

    def rows(self, width: int = WIDTH) -> Iterator[tuple[Role, str]]:
        """The page row by row, indented and wrapped, each with its role for styling."""
        width = max(width, 20)
        for number, step in enumerate(self.steps, 1):
            if number > 1:
                yield "blank", ""
            title = f"{number}. {step.title}" if len(self.steps) > 1 else step.title
            yield from (("title", row) for row in Prose(title).wrapped(width))
            for line in step.lines:
                is_prose = isinstance(line, Prose)
                margin = " " * (3 if is_prose else 5)
                for row in line.wrapped(width - len(margin)):
                    yield "prose" if is_prose else "equation", (margin + row).rstrip()
        if self.result:
            yield "blank", ""
            for place, row in enumerate(self.result.wrapped(width - len(_RESULT))):
                yield "result", (" " * len(_RESULT) if place else _RESULT) + row
        if self.remark:
            yield "blank", ""
            yield from (("prose", row) for row in Prose(self.remark).wrapped(width))

    def result_is(self, answer: str) -> bool:
        """Whether the result says no more than this, but for the name of what was asked."""
        if isinstance(self.result, Chain):
            sides = self.result.sides
            return len(sides) <= 2 and sides[-1].replace("−", "-") == answer
        return self.result is not None and self.result.text == answer

    def plain(self, width: int = WIDTH) -> list[str]:
        return [row for _, row in self.rows(width)]

    def texts(self) -> list[str]:
        """A text for each step, the result and the remark, with no row wrapped."""
        texts = ["\n".join((s.title, *(line.text for line in s.lines))) for s in self.steps]
        texts += [_RESULT + self.result.text] if self.result else []
        return [*texts, self.remark] if self.remark else texts

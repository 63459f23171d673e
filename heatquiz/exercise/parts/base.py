"""What every kind of part has."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar, Self

from heatquiz.notation.style import Style
from heatquiz.notation.tree import Expression, Name, Negation
from heatquiz.notation.typeset import typeset_name
from heatquiz.records import record
from heatquiz.scene.equation import Equation

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant


@record
class AuthoredMistake:
    id: str
    answer: Expression
    feedback: str


@record(kw_only=True, eq=False)
class Part:
    """A problem's parts have places for values in their texts; a variant's have the values."""

    kind: ClassVar[str]

    id: str
    ask: str
    points: float = 1.0
    hints: tuple[str, ...] = ()
    remark: str = ""
    """The author's addition to the worked solution."""
    mistakes: tuple[AuthoredMistake, ...] = ()
    surfaces: tuple[str, ...] = ()
    """Those that it asks about."""

    @property
    def key_name(self) -> str:
        """The name of its key in the model, which no author can write."""
        return f"?{self.id}"

    def equations(self) -> tuple[Equation, ...]:
        """What it adds to the model."""
        return ()

    def verify(self, variant: Variant) -> None:
        """Raise a `SceneError` if it has no key in this variant."""

    def drawn(self, variant: Variant) -> Self:
        return replace(
            self,
            ask=variant.fill(self.ask),
            hints=tuple(map(variant.fill, self.hints)),
            remark=variant.fill(self.remark),
        )

    def details(self, variant: Variant, style: Style) -> tuple[str, ...]:
        """Lines that go under the question in plain text: the options, the unit, how to answer."""
        return ()


@record(kw_only=True, eq=False)
class QuantityPart(Part):
    """A part that asks for one quantity, as a number or as a formula."""

    answer: Expression

    @property
    def named(self) -> tuple[str, int] | None:
        """The name that it asks for and its sign, if the answer is no more than that."""
        match self.answer:
            case Name(name):
                return name, 1
            case Negation(Name(name)):
                return name, -1
        return None

    def equations(self) -> tuple[Equation, ...]:
        return (Equation(self.key_name, self.answer, "key"),)

    def verify(self, variant: Variant) -> None:
        variant.value_of(self.key_name)


def symbols_line(symbols: tuple[str, ...], style: Style) -> str:
    names = [typeset_name(name, Style(style.notation, ascii=True)) for name in symbols]
    return f"Symbols: {', '.join((*names, 'sigma', 'pi'))}"

"""The `[[part]]` tables of format 1, one model for each kind."""

from typing import Annotated, Literal

from pydantic import Discriminator, Field, Tag

from heatquiz.exercise.loading.fields import Finite, Id, SurfaceName, Table, Text, Truth, Written


class MistakeTable(Table):
    id: Id
    answer: Written = Field(description="What a student who makes it answers.")
    feedback: Text = Field(description="What to think about; it must not give the key away.")


class PartTable(Table):
    id: Id
    ask: Text = Field(min_length=1, description="The question.")
    points: Finite = Field(1.0, description="Its weight among the parts.")
    hints: list[Text] = Field([], description="Shown before the hints that the model gives.")
    remark: Text = Field("", description="Added to the worked solution.")


class TypedPartTable(PartTable):
    mistake: list[MistakeTable] = Field([], max_length=30)


class NumberTable(TypedPartTable):
    kind: Literal["number"] = "number"
    answer: Written = Field(description="An expression.")
    unit: str = Field("", description="The unit of an answer that is typed without one.")
    tolerance: Written | None = Field(None, description='A share ("2%") or an amount ("0.5 K").')
    difference: bool | None = Field(None, description="It is a difference of temperatures.")


class FormulaTable(TypedPartTable):
    kind: Literal["formula"]
    answer: Written = Field(description="An expression, in any names.")
    symbols: list[str] | None = Field(None, description="The names allowed. Default: the givens.")


class BalanceTable(TypedPartTable):
    kind: Literal["balance"]
    body: SurfaceName | None = Field(None, description="A surface or a gas of the scene.")
    answer: str | None = Field(None, description="With no body: the equation.")
    unknown: str | None = Field(None, description="With no body: the name that it fixes.")
    symbols: list[str] | None = Field(
        None, description="The names allowed. Default: the givens and the temperatures."
    )


class OptionTable(Table):
    text: Text = Field(min_length=1)
    correct: Truth = Field(False, description="true, or a condition on the values.")
    feedback: Text = Field("", description="Why it is right or wrong.")


class ChoiceTable(PartTable):
    kind: Literal["choice"]
    option: list[OptionTable] = Field(min_length=2, max_length=12)
    multiple: bool | None = Field(None, description="Any number may be right.")
    shuffle: bool = True


def _kind(raw: object) -> str:
    return str(raw.get("kind", "number") if isinstance(raw, dict) else "number")


AnyPartTable = Annotated[
    Annotated[NumberTable, Tag("number")]
    | Annotated[FormulaTable, Tag("formula")]
    | Annotated[BalanceTable, Tag("balance")]
    | Annotated[ChoiceTable, Tag("choice")],
    Discriminator(_kind),
]

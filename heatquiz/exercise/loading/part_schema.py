"""The `[[part]]` tables of format 1, one model for each kind."""

from typing import Annotated, Literal

from pydantic import Discriminator, Field, Tag

from heatquiz.exercise.fields import (
    FilledText,
    Finite,
    Id,
    Identifier,
    SurfaceName,
    Table,
    Text,
    Truth,
    Written,
    WrittenOrList,
)
from heatquiz.exercise.loading.on_demand import OnDemand


class MistakeTable(Table):
    id: Id
    answer: Written = Field(description="What a student who makes it answers.")
    feedback: Text = Field(description="What to think about; it must not give the key away.")


class PartTable(Table):
    id: Id
    ask: FilledText = Field(description="The question.")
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
    text: FilledText
    correct: Truth = Field(False, description="true, or a condition on the values.")
    feedback: Text = Field("", description="Why it is right or wrong.")


class ChoiceTable(PartTable):
    kind: Literal["choice"]
    option: list[OptionTable] = Field(min_length=2, max_length=12)
    multiple: bool | None = Field(None, description="Any number may be right.")
    shuffle: bool = True


class MatrixTable(PartTable):
    kind: Literal["matrix"]
    rows: list[SurfaceName] | None = Field(None, min_length=1, description="Default: all surfaces.")
    columns: list[SurfaceName] | None = Field(
        None, min_length=1, description="Default: all surfaces, then the surroundings."
    )
    show: list[str] = Field([], description='Entries that are filled in already: "Phi_12".')
    tolerance: Written | None = Field(None, description='An amount (0.02) or a share ("2%").')


class FlowsTable(PartTable):
    kind: Literal["flows"]
    body: SurfaceName = Field(description="A surface or a gas of the scene.")
    volume: Literal["inner", "outer"] | None = Field(None, description="Default: either.")
    names: dict[SurfaceName, Text] = Field(
        {}, description="Words for surfaces, bands and the source of `irradiation`."
    )
    heat: Text = Field("", description="Words for the heat that is supplied or drawn off.")
    omit: list[Literal["heat", "convection"]] = Field([], description="Flows not to offer.")


class StretchTable(Table):
    label: Text = ""
    to: Written | None = Field(None, description="Where it ends; needed with a curve's value.")
    asymptote: bool = Field(False, description="Ask whether it would level off if it went on.")


class CurveTable(Table):
    label: Text = Field("", description="Needed if there are several.")
    value: WrittenOrList | None = Field(None, description="An expression, or one a stretch.")
    shape: str | None = Field(None, description='In words: "rising flattening, levels off".')


class SketchTable(PartTable):
    kind: Literal["sketch"]
    x_label: FilledText
    y_label: FilledText
    x: Identifier = Field("x", description="The variable in the curves' values.")
    start: Written = Field(0.0, alias="from", description="Where the first stretch starts.")
    stretch: list[StretchTable] = Field([], max_length=5, description="Default: one.")
    curve: list[CurveTable] = Field(min_length=1, max_length=3)


def _kind(raw: object) -> str:
    return str(raw.get("kind", "number") if isinstance(raw, dict) else "number")


AnyPartTable = Annotated[
    Annotated[NumberTable, OnDemand(NumberTable), Tag("number")]
    | Annotated[FormulaTable, OnDemand(FormulaTable), Tag("formula")]
    | Annotated[BalanceTable, OnDemand(BalanceTable), Tag("balance")]
    | Annotated[ChoiceTable, OnDemand(ChoiceTable), Tag("choice")]
    | Annotated[MatrixTable, OnDemand(MatrixTable), Tag("matrix")]
    | Annotated[FlowsTable, OnDemand(FlowsTable), Tag("flows")]
    | Annotated[SketchTable, OnDemand(SketchTable), Tag("sketch")],
    Discriminator(_kind),
]

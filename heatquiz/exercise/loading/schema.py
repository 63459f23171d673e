"""Template format 1 as pydantic models; the descriptions reach editors through `schema`."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from heatquiz.exercise import limits
from heatquiz.exercise.fields import (
    FilledText,
    Finite,
    Id,
    Identifier,
    Numbers,
    SurfaceName,
    Table,
    Text,
    Written,
    WrittenByBand,
    whole,
)
from heatquiz.exercise.figure.spec import PlotSpec, ShapeSpec
from heatquiz.exercise.geometry.spec import GeometrySpec
from heatquiz.exercise.loading.on_demand import OnDemand
from heatquiz.exercise.loading.part_schema import AnyPartTable


class GivenTable(Table):
    """One of: from, to and step; choices; value; material; measured."""

    label: Text = Field(description="What the table of givens calls it.")
    unit: str = Field("", description="Its unit, unless it is a pure number.")
    start: Finite | None = Field(None, alias="from", description="The lowest value.")
    to: Finite | None = Field(None, description="The highest value.")
    step: Finite | None = Field(None, description="The distance between values.")
    choices: list[Numbers] | None = Field(None, min_length=1, description="Values to draw from.")
    names: list[Text] | None = Field(None, description="A word for each choice: {x:name}.")
    value: Numbers | None = Field(None, description="A fixed value, or a list.")
    material: list[str] | None = Field(
        None, min_length=1, description="Materials to draw from; the value is the emissivity."
    )
    measured: str | None = Field(None, description="An expression, which may use secrets.")
    noise: Finite = Field(0.0, description="Standard deviation added to a measured value.")
    round: Finite | None = Field(None, description="The step that a measured value is shown to.")
    difference: bool | None = Field(None, description="It is a difference of temperatures.")


class LetTable(Table):
    value: Written = Field(description="The expression.")
    label: Text = Field("", description="What worked solutions and lists of symbols call it.")


def _as_let_table(raw: object) -> object:
    return raw if isinstance(raw, dict) else {"value": raw}


Let = Annotated[LetTable, BeforeValidator(_as_let_table, json_schema_input_type=LetTable | Written)]


class ConvectionTable(Table):
    h: Written = Field(description="The heat-transfer coefficient.")
    temperature: Written = Field(description="The temperature of the fluid.")


class SurfaceTable(Table):
    area: Written | None = Field(None, description="An area, a length (long ducts) or 1.")
    emissivity: WrittenByBand | None = Field(None, description="Default 1.")
    transmissivity: WrittenByBand | None = Field(None, description="Default 0.")
    temperature: Written | None = Field(None, description="Give this or heat.")
    heat: Written | None = Field(None, description="Power supplied to the body; 0 is adiabatic.")
    sees: list[SurfaceName] | None = Field(None, description="Itself too, if it is concave.")
    back_of: SurfaceName | None = Field(None, description="The other face of this thin body.")
    irradiation: WrittenByBand | None = Field(None, description="Flux density from outside.")
    convection: ConvectionTable | None = None
    surroundings: bool = Field(False, description="Black and unbounded, with no area.")


class GasTable(Table):
    emissivity: WrittenByBand = Field(description="Over the mean beam length.")
    absorptivity: WrittenByBand | None = Field(None, description="Default: the emissivity.")
    temperature: Written | None = Field(None, description="Give this or heat.")
    heat: Written | None = Field(None, description="Power released in it; 0 is equilibrium.")
    fills: list[SurfaceName] | None = Field(
        None, min_length=1, description="Its walls. Default: all surfaces."
    )


class SpectrumTable(Table):
    bands: list[SurfaceName] = Field(
        min_length=1, max_length=limits.MOST_BANDS, description="From short waves to long."
    )
    emits: SurfaceName | None = Field(None, description="The band that holds all emission.")
    cutoffs: list[Written] | None = Field(None, description="The wavelengths between the bands.")


class ExampleTable(Table):
    """Values that were reached apart from the engine; `check` holds the keys to them."""

    set: dict[str, Numbers] = Field({}, description="Givens, each in its own unit.")
    expect: dict[str, Written] = Field(
        min_length=1,
        description="By part: a number in the part's unit, or text that must earn full marks.",
    )
    tolerance: str = Field("0.1%", description="For the numbers: a share, or an amount.")
    method: Text = Field("", description="How the values were reached.")
    seed: int = Field(1, description="Draws the givens that are not set.")
    alternative: int | None = Field(None, ge=1, description="Which alternative, from 1.")


class GeneratorTable(Table):
    """Invents the statement, the scene and the parts from the seed, as hard as `stars` says."""

    family: Literal["ducts", "stacks", "enclosures"] = Field(description="The kind of scene.")


class TemplateFile(Table):
    """A HeatQuiz template."""

    format: Annotated[Literal[1], BeforeValidator(whole)]
    id: Id = Field(description="Unique in the bank, and kept for good: history hangs on it.")
    title: FilledText
    topic: Id = Field(description="Its station on the course map.")
    stars: Annotated[Literal[1, 2, 3], BeforeValidator(whole)] = Field(
        description="1 foundation, 2 near exam, 3 exam."
    )
    text: Text = Field(description="The statement. {T_1} shows a value with its unit.")
    require: list[str] = Field([], description="A draw that fails a condition is drawn again.")
    given: dict[Identifier, GivenTable] = Field({}, max_length=limits.MOST_GIVENS)
    secret: dict[Identifier, GivenTable] = Field(
        {}, max_length=limits.MOST_GIVENS, description="Drawn, never shown: for measured givens."
    )
    let: dict[Identifier, Let] = Field(
        {}, max_length=limits.MOST_LETS, description="Named expressions, in any order."
    )
    surface: dict[SurfaceName, SurfaceTable] = Field({}, max_length=limits.MOST_SURFACES)
    gas: dict[SurfaceName, GasTable] = Field({}, max_length=limits.MOST_SURFACES)
    view: dict[str, Written] = Field({}, description="View factors that the rules do not give.")
    symmetry: list[str] = Field([], description='Equal view factors: "Phi_12 = Phi_13".')
    spectrum: Annotated[SpectrumTable, OnDemand(SpectrumTable)] | None = None
    geometry: Annotated[GeometrySpec, OnDemand(GeometrySpec)] | None = None
    shape: list[Annotated[ShapeSpec, OnDemand(ShapeSpec)]] = Field([], max_length=200)
    plot: list[Annotated[PlotSpec, OnDemand(PlotSpec)]] = Field([], max_length=10)
    part: list[AnyPartTable] = Field(min_length=1, max_length=limits.MOST_PARTS)
    example: list[ExampleTable] = Field([], max_length=100)
    generator: Annotated[GeneratorTable, OnDemand(GeneratorTable)] | None = None
    alternative: list[dict[str, Any]] = Field(
        [],
        max_length=limits.MOST_ALTERNATIVES,
        description="One is drawn, and its keys are laid over the template's.",
    )

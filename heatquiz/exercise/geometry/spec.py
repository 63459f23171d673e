"""The `[geometry]` table of a template."""

from typing import Annotated, Literal, TypeAlias, TypeVar

from pydantic import BeforeValidator, Discriminator, Field, Strict, Tag

from heatquiz.exercise.fields import Table, Written


def _as_text(raw: object) -> object:
    return str(raw) if type(raw) is int else raw


def _form(raw: object) -> str:
    return "a list" if isinstance(raw, list | tuple) else "one item"


_Item = TypeVar("_Item")
_List = TypeVar("_List")
OneOr: TypeAlias = Annotated[
    Annotated[_Item, Tag("one item")] | Annotated[_List, Tag("a list")], Discriminator(_form)
]
"""Unlike a plain union, it reports only the faults of the form that was written."""
# A strict tuple would refuse a list, which is all that TOML has. The items stay strict.
Pair: TypeAlias = Annotated[tuple[_Item, _Item], Strict(False)]
Triple: TypeAlias = Annotated[tuple[_Item, _Item, _Item], Strict(False)]
Value: TypeAlias = Written
Label: TypeAlias = Annotated[
    str, BeforeValidator(_as_text, str | int), Field(pattern=r"^[^\W_]\w*$", max_length=24)
]
Sheet: TypeAlias = OneOr[Label, Pair[Label]]
"""A surface, or the two faces of a thin sheet."""

_SURROUNDINGS = "The name of the surroundings, which get all that misses the other surfaces."


class Polar(Table):
    distance: Value = Field(description="Distance from [0, 0].")
    angle: Value = Field(description="Angle from the x axis, anticlockwise.")


class Arc(Table):
    arc: str = Field(description='Its two end points, as "A B". It radiates to its left.')
    angle: Value = Field(description="The angle that it spans.")
    radius: Value | None = Field(None, description="Its radius, for a plainer area and figure.")
    bulging: bool = Field(False, description="It radiates from its convex side.")


class Circle(Table):
    centre: OneOr[Label, Pair[Value]] = Field(description="A point's name, or [x, y].")
    radius: Value = Field(description="Its radius.")
    hollow: bool = Field(False, description="It radiates inwards.")


def _course(raw: object) -> str:
    if isinstance(raw, dict):
        return "an arc" if raw.keys() & {"arc", "angle"} else "a circle"
    return "a path"


Stretch: TypeAlias = Annotated[
    Annotated[str, Tag("a path")]
    | Annotated[Arc, Tag("an arc")]
    | Annotated[Circle, Tag("a circle")],
    Discriminator(_course),
]


class Section(Table):
    """The cross-section of a long body. In a `polygon`, nothing obstructs any view."""

    kind: Literal["polygon", "section"]
    points: dict[Label, OneOr[Polar, Pair[Value]]] = Field(
        default_factory=dict, max_length=60, description="Named points: [x, y], or polar."
    )
    surfaces: dict[Label, OneOr[Stretch, list[Stretch]]] = Field(
        min_length=1,
        description='Each a path such as "A B C" that radiates to its left, an arc, a circle, '
        "or a list of these.",
    )
    surroundings: Label | None = Field(None, description=_SURROUNDINGS)
    length: Value | None = Field(None, description="Its length; without it, results are per metre.")
    dimensions: list[str] | None = Field(
        None, description='Distances to mark in the figure, as "A B". Default: those given.'
    )
    fixed_strings: bool = Field(
        True, description="False if strings wrap round different corners at different draws."
    )


class Triangle(Table):
    """A long duct of triangular section."""

    kind: Literal["triangle"]
    surfaces: Triple[Label] = Field(description="The base, right and left side.")
    sides: Triple[Value] = Field(description="Their widths.")
    length: Value | None = Field(None, description="Its length; without it, results are per metre.")


class RegularPolygon(Table):
    """A long duct with equal sides and angles."""

    kind: Literal["regular-polygon"]
    surfaces: list[Label] = Field(
        min_length=3,
        max_length=12,
        description="A name for each side, anticlockwise from the base.",
    )
    side: Value = Field(description="The width of a side.")
    length: Value | None = Field(None, description="Its length; without it, results are per metre.")


class Plates(Table):
    """Large parallel plates."""

    kind: Literal["plates"]
    surfaces: list[Sheet] = Field(
        min_length=1, max_length=24, description="In order; a thin sheet is a pair of faces."
    )
    area: Value | None = Field(None, description="Area of each; without it, results are per m².")
    lying: bool = Field(False, description="Draw them from the bottom up, not from the left.")
    surroundings: Label | None = Field(None, description="What the outer faces of sheets see.")


class Concentric(Table):
    """Long coaxial cylinders, or concentric spheres."""

    kind: Literal["cylinders", "spheres"]
    surfaces: list[Sheet] = Field(
        min_length=1, max_length=12, description="From the inside out; a shield is a pair of faces."
    )
    radii: list[Value] | None = Field(None, description="A radius for each.")
    diameters: list[Value] | None = Field(None, description="A diameter for each, instead.")
    length: Value | None = Field(
        None, description="Of cylinders; without it, results are per metre."
    )
    surroundings: Label | None = Field(None, description="What the outermost face sees.")


class Box(Table):
    """The inside of a rectangular box. Faces with the same name form one surface."""

    kind: Literal["box"]
    width: Value = Field(description="From left to right.")
    depth: Value = Field(description="From front to back.")
    height: Value = Field(description="From floor to ceiling.")
    floor: Label = Field(description="The floor's name.")
    ceiling: Label = Field(description="The ceiling's name.")
    walls: Label | None = Field(None, description="The name of every wall not named below.")
    left: Label | None = Field(None, description="The left wall's name.")
    right: Label | None = Field(None, description="The right wall's name.")
    front: Label | None = Field(None, description="The front wall's name.")
    back: Label | None = Field(None, description="The back wall's name.")


class Can(Table):
    """The inside of an upright cylinder or cone."""

    kind: Literal["cylinder", "cone"]
    radius: Value | None = Field(None, description="Radius at the bottom.")
    diameter: Value | None = Field(None, description="Diameter at the bottom, instead.")
    top_radius: Value | None = Field(None, description="Of a truncated cone.")
    top_diameter: Value | None = Field(None, description="Of a truncated cone, instead.")
    height: OneOr[Value, list[Value]] = Field(
        description="Its height, or that of each ring of the wall."
    )
    wall: OneOr[Label, list[Label]] = Field(
        description="The wall's name, or its rings' from the bottom."
    )
    bottom: Label | None = Field(None, description="The bottom's name; none if it is a tip.")
    top: Label | None = Field(None, description="The top's name; none if it is a tip.")
    hole: Label | None = Field(None, description="The name of a disc in the middle of the top.")
    hole_radius: Value | None = Field(None, description="That disc's radius.")
    hole_diameter: Value | None = Field(None, description="That disc's diameter, instead.")


class Dome(Table):
    """The inside of a hemisphere or spherical cap, closed by a flat floor."""

    kind: Literal["dome"]
    radius: Value | None = Field(None, description="Radius of the sphere.")
    diameter: Value | None = Field(None, description="Diameter of the sphere, instead.")
    height: Value | None = Field(None, description="Height of the cap. Default: the radius.")
    dome: Label = Field(description="The curved surface's name.")
    floor: OneOr[Label, Annotated[list[Label], Field(min_length=1, max_length=8)]] = Field(
        description="The floor's name, or those of its equal sectors."
    )
    disc: Label | None = Field(None, description="The name of a disc in the middle of the floor.")
    disc_radius: Value | None = Field(None, description="That disc's radius.")
    disc_diameter: Value | None = Field(None, description="That disc's diameter, instead.")
    bowl: bool = Field(False, description="Draw it upside down.")


class Discs(Table):
    """Two parallel discs on one axis."""

    kind: Literal["discs"]
    surfaces: Pair[Label] = Field(description="The lower and the upper disc.")
    radii: Pair[Value] | None = Field(None, description="Their radii.")
    diameters: Pair[Value] | None = Field(None, description="Their diameters, instead.")
    gap: Value = Field(description="The distance between them.")
    surroundings: Label = Field(description=_SURROUNDINGS)


class ParallelRectangles(Table):
    """Two equal rectangles that face each other squarely."""

    kind: Literal["parallel-rectangles"]
    surfaces: Pair[Label] = Field(description="The lower and the upper rectangle.")
    width: Value = Field(description="From left to right.")
    depth: Value = Field(description="From front to back.")
    gap: Value = Field(description="The distance between them.")
    surroundings: Label = Field(description=_SURROUNDINGS)


class PerpendicularRectangles(Table):
    """A floor and a wall that share an edge, each whole or in strips along that edge."""

    kind: Literal["perpendicular-rectangles"]
    edge: Value = Field(description="Length of the shared edge.")
    floor: dict[Label, Value] = Field(
        min_length=1, max_length=4, description="Each strip's width, from the shared edge outwards."
    )
    wall: dict[Label, Value] = Field(
        min_length=1, max_length=4, description="Each strip's height, from the shared edge upwards."
    )
    surroundings: Label = Field(description=_SURROUNDINGS)


Duct: TypeAlias = Section | Triangle | RegularPolygon
GeometrySpec: TypeAlias = Annotated[
    Duct
    | Plates
    | Concentric
    | Box
    | Can
    | Dome
    | Discs
    | ParallelRectangles
    | PerpendicularRectangles,
    Field(discriminator="kind"),
]

"""What a figure shows, apart from how large it is drawn and on what.

Places and directions are complex numbers: x + yj, with y upwards.
"""

from enum import StrEnum
from typing import TypeAlias

from heatquiz.records import record

UP, DOWN, LEFT, RIGHT = 1j, -1j, -1 + 0j, 1 + 0j


class Role(StrEnum):
    """What a mark stands for. A front end chooses a colour for each."""

    BLANK = "blank"
    SURFACE = "surface"
    ASKED = "asked"
    NAME = "name"
    GUIDE = "guide"
    DIMENSION = "dimension"
    RADIATION = "radiation"
    HEAT = "heat"
    FLUID = "fluid"
    SHADE = "shade"
    CURVE_1 = "curve-1"
    CURVE_2 = "curve-2"
    CURVE_3 = "curve-3"
    CURVE_4 = "curve-4"


CURVE_ROLES = (Role.CURVE_1, Role.CURVE_2, Role.CURVE_3, Role.CURVE_4)


@record
class Stroke:
    points: tuple[complex, ...]
    role: Role = Role.SURFACE
    dashed: bool = False
    hatched: bool = False
    """Insulation lies on its right."""
    arrow: bool = False
    wavy: bool = False


@record
class Shade:
    outline: tuple[complex, ...]
    role: Role = Role.SHADE
    pattern: str = "dots"
    """One of dots, hatch and tint."""


@record
class Marker:
    at: complex
    role: Role = Role.NAME
    symbol: str = "●"


@record
class Spot:
    """A place to put something beside, and on which side; on it, if `toward` is 0."""

    at: complex
    toward: complex = 0j


@record
class Label:
    """A text at the first of its spots that has room. `short` serves in small figures."""

    text: str
    spots: tuple[Spot, ...]
    role: Role = Role.NAME
    short: str | None = None
    essential: bool = True
    """It may cover a line if it must, and is the last to be left out."""


@record
class Pointer:
    """A flow: an arrow of a fixed size on one side of a spot, towards it or away."""

    text: str
    spots: tuple[Spot, ...]
    role: Role
    short: str | None = None
    arriving: bool | None = True
    """None for a flow that may go either way, which has no head."""
    wavy: bool = False


@record
class Dimension:
    """A marked distance, moved towards `side` until it is clear; in place, if that is 0."""

    text: str
    start: complex
    end: complex
    side: complex = 0j
    short: str | None = None
    leader: bool = False
    """The line only leads from what is measured to the text at its end."""


Item: TypeAlias = Stroke | Shade | Marker | Label | Pointer | Dimension


@record
class Axis:
    """On a `log` axis, the ends and the places of all items are logarithms to base 10."""

    label: str
    low: float
    high: float
    log: bool = False
    ticks: bool = True
    grid: bool = False
    margin: int = 0
    """Cells to keep free beyond its upper end, for the names of curves."""


@record
class Figure:
    items: tuple[Item, ...]
    description: str
    """A sentence or two, for those who cannot see it."""
    axes: tuple[Axis, Axis] | None = None
    """A figure with axes is a plot."""
    caption: str = ""
    elastic: bool = False
    """Its proportions mean nothing, so it may be stretched to suit the room."""

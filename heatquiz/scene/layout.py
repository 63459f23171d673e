"""What a geometry tells a scene: areas, who sees whom, and some view factors."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field

from heatquiz.notation.tree import Expression
from heatquiz.records import record


@record
class StatedView:
    """A view factor that is known without summation or reciprocity."""

    source: str
    target: str
    value: Expression
    rule: str = "stated"
    """How it is known, as a worked solution names it: "crossed strings", "coaxial discs"."""


@record
class Layout:
    areas: Mapping[str, Expression] = field(default_factory=dict)
    sees: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    views: tuple[StatedView, ...] = ()
    lengths: Mapping[str, Expression] = field(default_factory=dict)
    """Named intermediate values, such as strings and slant heights, that the above use."""
    conditions: tuple[tuple[Expression, str], ...] = ()
    """What the values must meet for the shape to exist, each with the message if they do not."""

"""View factors between infinitely long diffuse surfaces, from the first named to the second.

All follow from crossed strings, rearranged so that nothing cancels for very near or very far
surfaces. Lengths are in any one unit, and angles in radians.
"""

from math import acos, atan2, cos, hypot, pi, sin, sqrt, tan

from heatquiz.physics.errors import RangeError
from heatquiz.physics.ranges import (
    ROUNDING,
    refusal,
    require_angle,
    require_finite,
    require_non_negative,
    require_order,
    require_positive,
    require_whole,
)


def crossed_strings(crossed: float, uncrossed: float, width_from: float) -> float:
    """Hottel's rule, from the summed lengths of the strings: Φ = (crossed − uncrossed) / 2w₁.

    >>> crossed_strings(5 + 5, 4 + 4, 3)
    0.3333333333333333
    """
    require_non_negative(crossed=crossed, uncrossed=uncrossed)
    require_positive(width_from=width_from)
    factor = (crossed - uncrossed) / (2 * width_from)
    if not -ROUNDING <= factor <= 1 + ROUNDING:
        raise RangeError(
            f"These lengths give the view factor {factor:.6g}, so no section has them. "
            "Check which strings cross."
        )
    return min(1.0, max(0.0, factor))


def triangle_sides(width_from: float, width_to: float, width_third: float) -> float:
    """View factor between two sides of a triangular duct: Φ = (w₁ + w₂ − w₃) / 2w₁.

    >>> triangle_sides(4, 3, 5)
    0.25
    """
    require_positive(width_from=width_from, width_to=width_to, width_third=width_third)
    short, middle, long = sorted((width_from, width_to, width_third))
    if long > (short + middle) * (1 + ROUNDING):
        raise RangeError(f"No triangle has the sides {short:.6g}, {middle:.6g} and {long:.6g}.")
    return min(1.0, max(0.0, (width_from + (width_to - width_third)) / (2 * width_from)))


def parallel_strips(width_from: float, width_to: float, gap: float) -> float:
    """View factor between parallel strips whose middles face each other across `gap`.

    Φ = (√((w₁+w₂)² + 4 gap²) − √((w₁−w₂)² + 4 gap²)) / 2w₁.

    >>> round(parallel_strips(1, 1, 1), 4)
    0.4142
    """
    require_positive(width_from=width_from, width_to=width_to)
    require_non_negative(gap=gap)
    strings = hypot(width_from + width_to, 2 * gap) + hypot(width_from - width_to, 2 * gap)
    return min(1.0, 2 * width_to / strings)


def inclined_strips(width_from: float, width_to: float, angle: float) -> float:
    """View factor between strips that meet in a wedge of `angle`; 1 − sin(α/2) if equally wide.

    Φ = (w₁ + w₂ − c) / 2w₁, where c is the width of the opening.

    >>> round(inclined_strips(1, 1, pi / 3), 4)
    0.5
    """
    require_positive(width_from=width_from, width_to=width_to)
    require_angle(0, 180, angle=angle)
    opening = hypot(width_from - width_to, 2 * sqrt(width_from * width_to) * sin(angle / 2))
    return min(1.0, 2 * width_to * cos(angle / 2) ** 2 / (width_from + width_to + opening))


def perpendicular_strips(width_from: float, width_to: float) -> float:
    """View factor between strips that meet at a right angle: Φ = (w₁ + w₂ − √(w₁² + w₂²)) / 2w₁.

    >>> round(perpendicular_strips(1, 1), 4)
    0.2929
    """
    return inclined_strips(width_from, width_to, pi / 2)


def polygon_sides(sides: float, apart: float) -> float:
    """View factor between two sides of a regular duct; `apart` is 1 for sides that touch.

    Φ = sin(kπ/n) tan(π/2n) for sides k places apart among n.

    >>> round(polygon_sides(6, 3), 4)
    0.2679
    """
    require_whole(3, sides=sides)
    require_whole(0, apart=apart)
    require_order(apart=apart, sides=sides)
    return sin(min(apart, sides - apart) * pi / sides) * tan(pi / (2 * sides))


def arc_to_chord(angle: float) -> float:
    """View factor from the hollow side of a circular arc to its chord: Φ = sin(α/2) / (α/2).

    The rest, 1 − Φ, falls on the arc itself.

    >>> round(arc_to_chord(pi), 4)
    0.6366
    """
    require_angle(0, 360, angle=angle)
    return sin(angle / 2) / (angle / 2) if angle else 1.0


def parallel_cylinders(radius: float, distance: float) -> float:
    """View factor between equal parallel cylinders whose axes are `distance` apart.

    Φ = (√(X² − 1) + asin(1/X) − X) / π, with X = distance / 2r.

    >>> round(parallel_cylinders(1, 2), 4)
    0.1817
    """
    require_positive(radius=radius, distance=distance)
    x = distance / (2 * radius)
    if x < 1:
        raise refusal("distance", distance, f"at least the diameter ({2 * radius:.6g})")
    root = sqrt((x - 1) * (x + 1))
    return (atan2(1, root) - 1 / (x + root)) / pi


def strip_to_cylinder(radius: float, distance: float, start: float, end: float) -> float:
    """View factor from a strip to a cylinder whose axis is at `distance` from the strip's plane.

    The strip runs from `start` to `end`, measured from the point under the axis:
    Φ = r (atan(end/d) − atan(start/d)) / (end − start).

    >>> round(strip_to_cylinder(1, 2, -2, 2), 4)
    0.3927
    """
    require_positive(radius=radius, distance=distance)
    require_finite(start=start, end=end)
    require_order(radius=radius, distance=distance)
    if end <= start:
        raise refusal("end", end, f"beyond start ({start:.6g})")
    width = end - start
    return radius * atan2(width * distance, float(distance) * distance + float(start) * end) / width


def plane_to_tube_row(diameter: float, pitch: float) -> float:
    """View factor from a plane to an endless row of tubes: Φ = 1 − √(1 − x²) + x acos x, x = D/s.

    >>> round(plane_to_tube_row(1, 2), 4)
    0.6576
    """
    require_positive(diameter=diameter, pitch=pitch)
    require_order(diameter=diameter, pitch=pitch)
    x = diameter / pitch
    return x * x / (1 + sqrt((1 - x) * (1 + x))) + x * acos(x)


def element_to_strip(first_angle: float, second_angle: float) -> float:
    """View factor from a narrow strip to what lies between two angles: Φ = (sin θ₂ − sin θ₁) / 2.

    The angles are taken from its normal, negative on one side.

    >>> round(element_to_strip(-pi / 6, pi / 6), 4)
    0.5
    """
    require_angle(-90, 90, first_angle=first_angle, second_angle=second_angle)
    require_order(first_angle=first_angle, second_angle=second_angle)
    return cos((first_angle + second_angle) / 2) * sin((second_angle - first_angle) / 2)

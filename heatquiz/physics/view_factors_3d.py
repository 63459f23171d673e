"""View factors between diffuse surfaces in space, from the first named to the second.

The usual printed forms subtract nearly equal terms when the surfaces are very near or very far.
They are rearranged here so that nothing cancels. Lengths are in any one unit.
"""

from math import atan, cos, hypot, log, log1p, pi

from heatquiz.physics.errors import RangeError
from heatquiz.physics.ranges import (
    require_angle,
    require_non_negative,
    require_order,
    require_positive,
    require_whole,
)


def parallel_rectangles(a: float, b: float, gap: float) -> float:
    """View factor between aligned `a` by `b` rectangles that face each other across `gap`.

    With X = a/gap and Y = b/gap, and g(X, Y) = X (√(1+Y²) atan(X/√(1+Y²)) − atan X):
    Φ = 2/(πXY) [½ ln((1+X²)(1+Y²)/(1+X²+Y²)) + g(X, Y) + g(Y, X)].

    >>> round(parallel_rectangles(1, 1, 1), 4)
    0.1998
    """
    require_positive(a=a, b=b)
    require_non_negative(gap=gap)
    if gap == 0:
        return 1.0

    def g(x: float, y: float) -> float:
        root = hypot(1, y)
        excess = y * y / (1 + root)
        return x * (excess * atan(x / root) - atan(x * excess / (root + x * x)))

    x, y = a / gap, b / gap
    logarithm = log1p((x * y) ** 2 / (1 + x * x + y * y)) / 2
    return min(1.0, 2 * (logarithm + g(x, y) + g(y, x)) / (pi * x * y))


def perpendicular_rectangles(edge: float, width_from: float, width_to: float) -> float:
    """View factor between rectangles at a right angle that share an `edge`.

    With W = width_from/edge, H = width_to/edge, R² = W² + H² and
    g(W) = W² ln(W²(1+R²)/((1+W²)R²)):
    Φ = [W atan(1/W) + H atan(1/H) − R atan(1/R) + ¼ (ln((1+W²)(1+H²)/(1+R²)) + g(W) + g(H))]/(πW).

    >>> round(perpendicular_rectangles(1, 1, 1), 4)
    0.2
    """
    require_positive(edge=edge, width_from=width_from, width_to=width_to)
    narrow, wide = sorted((width_from / edge, width_to / edge))
    r = hypot(narrow, wide)

    def g(own: float, other: float) -> float:
        shortfall = (other / r) ** 2 / (1 + own * own)
        if shortfall < 0.5:
            return own * own * log1p(-shortfall)
        return own * own * log((own / r) ** 2 * (1 + r * r) / (1 + own * own))

    excess = narrow * narrow / (r + wide)
    angles = narrow * atan(1 / narrow) + wide * atan(excess / (1 + wide * r)) - excess * atan(1 / r)
    logarithms = log1p((narrow * wide) ** 2 / (1 + r * r)) + g(narrow, wide) + g(wide, narrow)
    return (angles + logarithms / 4) * edge / (pi * width_from)


def coaxial_discs(r_from: float, r_to: float, gap: float) -> float:
    """View factor between parallel discs on one axis, `gap` apart.

    Φ = (2 r₂ / (√(gap² + (r₁+r₂)²) + √(gap² + (r₁−r₂)²)))². `r_from` may be zero.

    >>> round(coaxial_discs(1, 1, 1), 4)
    0.382
    """
    require_positive(r_to=r_to)
    require_non_negative(r_from=r_from, gap=gap)
    return min(1.0, (2 * r_to / (hypot(gap, r_from + r_to) + hypot(gap, r_from - r_to))) ** 2)


def cylinder_base_to_wall(radius: float, height: float) -> float:
    """View factor from one end of a closed cylinder to its side wall: Φ = 2h / (h + √(h² + 4r²)).

    >>> round(cylinder_base_to_wall(1, 1), 4)
    0.618
    """
    require_positive(radius=radius, height=height)
    return 2 * height / (height + hypot(height, 2 * radius))


def cylinder_wall_to_itself(radius: float, height: float) -> float:
    """View factor from the inside of a tube to itself: Φ = 1 + H − √(1 + H²), H = h / 2r.

    >>> round(cylinder_wall_to_itself(1, 2), 4)
    0.5858
    """
    require_positive(radius=radius, height=height)
    h = height / (2 * radius)
    root = hypot(1, h)
    return (h + h * h / (1 + root)) / (h + root)


def cone_wall_to_base(radius: float, height: float) -> float:
    """View factor from the inside of a pointed cone to its base: Φ = r / √(r² + h²).

    >>> cone_wall_to_base(3, 4)
    0.6
    """
    require_positive(radius=radius)
    require_non_negative(height=height)
    return radius / hypot(radius, height)


def sphere_to_disc(radius: float, distance: float) -> float:
    """View factor from a sphere to a disc of `radius`, on its axis at `distance` from its centre.

    Φ = ½ (1 − d / √(d² + r²)), for any sphere that does not reach the disc.

    >>> round(sphere_to_disc(3, 4), 4)
    0.1
    """
    require_positive(radius=radius, distance=distance)
    slant = hypot(radius, distance)
    return float(radius) * radius / (2 * slant * (slant + distance))


def element_to_disc(radius: float, gap: float) -> float:
    """View factor from a small element to a parallel disc on its normal: Φ = r² / (r² + gap²).

    >>> round(element_to_disc(0.5, 1), 4)
    0.2
    """
    require_positive(radius=radius)
    return coaxial_discs(0.0, radius, gap)


def element_to_rectangle(a: float, b: float, gap: float) -> float:
    """View factor from a small element to a parallel rectangle with one corner on its normal.

    Φ = [a/p atan(b/p) + b/q atan(a/q)] / 2π, with p² = a² + gap² and q² = b² + gap².

    >>> round(element_to_rectangle(1, 1, 1), 4)
    0.1385
    """
    require_positive(a=a, b=b)
    require_non_negative(gap=gap)
    p, q = hypot(a, gap), hypot(b, gap)
    return (a / p * atan(b / p) + b / q * atan(a / q)) / (2 * pi)


def element_to_sphere(radius: float, distance: float) -> float:
    """View factor from a small element to a sphere whose centre is on its normal: Φ = (r / d)².

    >>> element_to_sphere(1, 2)
    0.25
    """
    require_positive(radius=radius, distance=distance)
    require_order(radius=radius, distance=distance)
    return (radius / distance) ** 2


def element_to_element(
    area_to: float, distance: float, angle_from: float = 0.0, angle_to: float = 0.0
) -> float:
    """View factor between two small elements: Φ = cos θ₁ cos θ₂ A₂ / (π d²).

    The angles [rad] lie between each normal and the joining line. Both areas must be small
    against d²; an `area_to` above d² is refused.

    >>> round(element_to_element(0.01, 1), 5)
    0.00318
    """
    require_positive(area_to=area_to, distance=distance)
    require_angle(0, 90, angle_from=angle_from, angle_to=angle_to)
    if area_to > float(distance) * distance:
        raise RangeError(
            f"The area ({area_to:.6g}) is not small against the square of the distance "
            f"({distance:.6g}); use a view factor for finite surfaces."
        )
    return cos(angle_from) * cos(angle_to) * area_to / (pi * distance * distance)


def independent_view_factors(surfaces: float, flat: float = 0.0) -> float:
    """How many view factors of an enclosure are left open by summation and reciprocity.

    It is N (N − 1) / 2, less one for each of the `flat` (or convex) surfaces.

    >>> independent_view_factors(6, 6)
    9.0
    """
    require_whole(1, surfaces=surfaces)
    require_whole(0, flat=flat)
    require_order(flat=flat, surfaces=surfaces)
    return max(0.0, surfaces / 2 * (surfaces - 1) - flat)

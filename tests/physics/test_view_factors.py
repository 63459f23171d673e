"""View factors against random rays, and against the printed forms in arbitrary precision."""

from itertools import product
from math import cos, hypot, pi, sin

import mpmath
import numpy as np
import pytest
from mpmath import asin, atan, log, sqrt

from heatquiz import physics as p

RAYS = 100_000


def parallel_rectangles(a, b, gap):
    x, y = a / gap, b / gap
    total = log(sqrt((1 + x**2) * (1 + y**2) / (1 + x**2 + y**2)))
    for u, v in ((x, y), (y, x)):
        total += u * sqrt(1 + v**2) * atan(u / sqrt(1 + v**2)) - u * atan(u)
    return 2 * total / (mpmath.pi * x * y)


def perpendicular_rectangles(edge, width_from, width_to):
    w, h = width_from / edge, width_to / edge
    r = sqrt(w**2 + h**2)
    total = log((1 + w**2) * (1 + h**2) / (1 + r**2)) / 4 - r * atan(1 / r)
    for u in (w, h):
        total += u * atan(1 / u) + u**2 * log(u**2 * (1 + r**2) / ((1 + u**2) * r**2)) / 4
    return total / (mpmath.pi * w)


def coaxial_discs(r_from, r_to, gap):
    s = 1 + (gap**2 + r_to**2) / r_from**2
    return (s - sqrt(s**2 - 4 * (r_to / r_from) ** 2)) / 2


def parallel_strips(a, b, gap):
    return (sqrt((a + b) ** 2 + 4 * gap**2) - sqrt((a - b) ** 2 + 4 * gap**2)) / (2 * a)


PRINTED = {
    p.parallel_rectangles: (3, parallel_rectangles),
    p.perpendicular_rectangles: (3, perpendicular_rectangles),
    p.coaxial_discs: (3, coaxial_discs),
    p.parallel_strips: (3, parallel_strips),
    p.perpendicular_strips: (2, lambda a, b: (a + b - sqrt(a**2 + b**2)) / (2 * a)),
    p.cylinder_base_to_wall: (2, lambda r, h: 1 - coaxial_discs(r, r, h)),
    p.cylinder_wall_to_itself: (2, lambda r, h: 1 - r / h * (1 - coaxial_discs(r, r, h))),
    p.sphere_to_disc: (2, lambda r, d: (1 - d / sqrt(d**2 + r**2)) / 2),
}


@pytest.mark.parametrize("function", PRINTED, ids=lambda function: function.__name__)
def test_very_near_and_very_far(function):
    count, printed = PRINTED[function]
    with mpmath.workdps(150):
        for lengths in product((1e-9, 1e-4, 0.7, 1.0, 3e3, 1e9), repeat=count):
            exact = float(printed(*map(mpmath.mpf, lengths)))
            assert function(*lengths) == pytest.approx(exact, rel=1e-12, abs=0), lengths


@pytest.mark.parametrize("spacing", [1.0, 1 + 1e-9, 2.0, 1e9])
def test_tubes_from_touching_to_far_apart(spacing):
    with mpmath.workdps(60):
        x = mpmath.mpf(spacing)
        pair = (sqrt(x**2 - 1) + asin(1 / x) - x) / mpmath.pi
        row = 1 - sqrt(1 - x**-2) + atan(sqrt(x**2 - 1)) / x
    assert p.parallel_cylinders(0.5, spacing) == pytest.approx(float(pair), rel=1e-12, abs=0)
    assert p.plane_to_tube_row(1, spacing) == pytest.approx(float(row), rel=1e-12, abs=0)


def test_touching_surfaces():
    assert p.parallel_rectangles(2, 3, 0) == p.coaxial_discs(1, 2, 0) == 1
    assert p.coaxial_discs(2, 1, 0) == pytest.approx(0.25)
    assert p.parallel_strips(4, 1, 0) == pytest.approx(0.25)


def agrees(hits):
    return pytest.approx(np.mean(hits), abs=4 * np.std(hits) / RAYS**0.5)


def test_rays_in_space():
    """Diffuse rays leave the plane z = 0; (dx, dy) is how far they move for each unit of height."""
    u, v, lift, turn = np.random.default_rng(1).random((4, RAYS))
    slope = np.sqrt(lift / (1 - lift))
    dx, dy = slope * np.cos(2 * pi * turn), slope * np.sin(2 * pi * turn)

    def within(values, high):
        return (values > 0) & (values < high)

    facing = within(2 * u + dx, 2) & within(3 * v + dy, 3)
    assert p.parallel_rectangles(2, 3, 1) == agrees(facing)
    height = -3 * v / dy
    upright = within(height, 1.5) & within(2 * u + dx * height, 2)
    assert p.perpendicular_rectangles(2, 3, 1.5) == agrees(upright)
    assert p.coaxial_discs(2, 1.5, 1) == agrees(np.hypot(2 * np.sqrt(u) + dx, dy) < 1.5)
    assert p.cylinder_base_to_wall(2, 1) == agrees(np.hypot(2 * np.sqrt(u) + dx, dy) > 2)
    assert p.element_to_rectangle(2, 0.5, 1) == agrees(within(dx, 2) & within(dy, 0.5))
    assert p.element_to_disc(3, 2) == agrees(2 * slope < 3)
    assert p.element_to_sphere(2, 3) == agrees(3 * np.sqrt(lift) < 2)


def test_rays_in_a_section():
    """Diffuse rays leave the strip from x = 0 to 2 on the line y = 0."""
    u, v = np.random.default_rng(2).random((2, RAYS))
    x, sine = 2 * u, 2 * v - 1
    cosine = np.sqrt(1 - sine**2)

    def side(point_x, point_y):
        return (point_x - x) * cosine - point_y * sine

    def between(first, second):
        return side(*first) * side(*second) < 0

    assert p.parallel_strips(2, 3, 1) == agrees(between((-0.5, 1), (2.5, 1)))
    tip = (3 * cos(1.1), 3 * sin(1.1))
    wedge = agrees(between((0, 0), tip))
    assert p.inclined_strips(2, 3, 1.1) == wedge
    assert p.triangle_sides(2, 3, hypot(tip[0] - 2, tip[1])) == wedge
    crossed, uncrossed = hypot(4, 2) + hypot(1, 1), hypot(1, 1) + hypot(2, 2)
    assert p.crossed_strings(crossed, uncrossed, 2) == agrees(between((1, 1), (4, 2)))
    assert p.strip_to_cylinder(0.8, 1, -0.5, 1.5) == agrees(abs(side(0.5, 1)) < 0.8)
    tubes = [abs(side(2 * place, 1)) < 0.4 for place in range(-6, 8)]
    assert p.plane_to_tube_row(0.8, 2) == agrees(np.any(tubes, axis=0))


def test_reciprocity_and_summation():
    wall = pi * 2 * hypot(2, 5)
    assert p.cone_wall_to_base(2, 5) * wall == pytest.approx(pi * 2**2)
    assert p.arc_to_chord(2.5) * 2.5 == pytest.approx(hypot(1 - cos(2.5), sin(2.5)))
    assert sum(p.polygon_sides(11, apart) for apart in range(11)) == pytest.approx(1)
    sides = p.perpendicular_rectangles(2, 3, 7) + p.perpendicular_rectangles(3, 2, 7)
    assert p.parallel_rectangles(2, 3, 7) + 2 * sides == pytest.approx(1)

"""Every kind of geometry, through a whole template, against Monte Carlo rays."""

import cmath
import math
import random

import pytest

from tests.exercise.figure.examples import variant_with
from tests.exercise.geometry.rays import TOLERANCE, Ball, Flat, Strip, Tube, Turned, path, traced

a, b, c, phi = 2.4, 1.1, 0.35, math.radians(70)
GIVENS = {"a": a, "b": b, "c": c, "phi": 70}
CORNERS = 'points = { A = [0, 0], B = ["a", 0], C = ["a", "b"], D = [0, "b"], %s }\n'
RECTANGLE = CORNERS % 'E = [0, "b/2"], F = ["c", "b/2"], G = ["a/2", "b/2"], H = ["a/2", "b"]'
A, B, C, D, E, F, G, H = (
    0j,
    a,
    a + b * 1j,
    b * 1j,
    b / 2 * 1j,
    c + b / 2 * 1j,
    (a + b * 1j) / 2,
    a / 2 + b * 1j,
)
ROOM = 'surroundings = "room"\n'
PENTAGON = [a / (2 * math.sin(math.pi / 5)) * cmath.exp(2j * math.pi * k / 5) for k in range(6)]
APEX = cmath.rect(a, 2 * math.asin(b / (2 * a)))
MOUTH = math.sqrt(b**2 - (a * 0.8 - b) ** 2)


def box(floor, ceiling, left, right, front, back):
    x, y, z = (a, 0, 0), (0, b, 0), (0, 0, c * 2)
    origin = (0, 0, 0)
    faces = [(origin, x, y), (z, y, x), (origin, y, z), (x, z, y), (origin, z, x), (y, x, z)]
    names = (floor, ceiling, left, right, front, back)
    return [Flat(name, *face) for name, face in zip(names, faces, strict=True)]


BOX = 'kind = "box"\nwidth = "a"\ndepth = "b"\nheight = "2*c"\n'
CASES = {
    "triangle": (
        'kind = "triangle"\nsurfaces = [1, 2, 3]\nsides = ["a", "b", "a"]',
        [Strip("1", A, B), Strip("2", B, APEX), Strip("3", APEX, A)],
    ),
    "pentagon": (
        'kind = "regular-polygon"\nsurfaces = [1, 2, 3, 4, 2]\nside = "a"',
        [Strip(name, PENTAGON[k], PENTAGON[k + 1]) for k, name in enumerate("12342")],
    ),
    "rectangle with a split floor": (
        'kind = "polygon"\n'
        + CORNERS % 'M = ["c", 0]'
        + 'surfaces = { 1 = "A M", 2 = "M B", 3 = ["B C", "D A"], 4 = "C D" }',
        [Strip("1", A, c), Strip("2", c, B), Strip("3", B, C), Strip("3", D, A), Strip("4", C, D)],
    ),
    "open wedge": (
        'kind = "polygon"\n' + ROOM + 'surfaces = { 1 = "O A", 2 = "B O" }\n'
        'points = { O = [0, 0], A = ["a", 0], B = { distance = "b", angle = "phi" } }',
        [Strip("1", A, B), Strip("2", cmath.rect(b, phi), A)],
    ),
    "open channel": (
        'kind = "polygon"\n' + ROOM + RECTANGLE + 'surfaces = { 1 = "D A B", 2 = "B C" }',
        [*path("1", D, A, B), Strip("2", B, C)],
    ),
    "sector": (
        'kind = "polygon"\n'
        'surfaces = { 1 = "O A", 2 = { arc = "A B", angle = "phi" }, 3 = "B O" }\n'
        'points = { O = [0, 0], A = ["a", 0], B = { distance = "a", angle = "phi" } }',
        [Strip("1", A, B), Tube("2", 0, a, -1, 0, phi), Strip("3", cmath.rect(a, phi), A)],
    ),
    "three-quarter circle": (
        'kind = "section"\npoints = { O = [0, 0], A = ["a", 0], B = [0, "-a"] }\n'
        'surfaces = { 1 = "B O A", 2 = { arc = "A B", angle = "3*pi/2", radius = "a" } }',
        [*path("1", -a * 1j, A, B), Tube("2", 0, a, -1, 0, 1.5 * math.pi)],
    ),
    "L-shaped duct": (
        'kind = "section"\n'
        + CORNERS % 'G = ["a/2", "b/2"], H = ["a/2", "b"], K = ["a", "b/2"]'
        + 'surfaces = { 1 = "A B", 2 = "B K", 3 = "K G H", 4 = "H D", 5 = "D A" }',
        [
            Strip("1", A, B),
            Strip("2", B, B + E),
            *path("3", B + E, G, H),
            Strip("4", H, D),
            Strip("5", D, A),
        ],
    ),
    "baffle between strips": (
        'kind = "section"\n'
        + ROOM
        + RECTANGLE
        + 'surfaces = { 1 = "A B", 2 = "C D", 3 = "F G F" }',
        [Strip("1", A, B), Strip("2", C, D), *path("3", F, G, F)],
    ),
    "fin on a wall": (
        'kind = "section"\nfixed_strings = false\n'
        + RECTANGLE
        + 'surfaces = { 1 = "A B", 2 = "B C D A", 3 = "E G", 4 = "G E" }',
        [Strip("1", A, B), *path("2", B, C, D, A), Strip("3", E, G), Strip("4", G, E)],
    ),
    "two tubes over a strip": (
        'kind = "section"\n' + ROOM + RECTANGLE + '[geometry.surfaces]\n1 = "A B"\n'
        '2 = { centre = "G", radius = "c" }\n3 = { centre = "D", radius = "2*c" }',
        [Strip("1", A, B), Tube("2", G, c, 1), Tube("3", D, 2 * c, 1)],
    ),
    "off-centre tubes": (
        'kind = "section"\n[geometry.surfaces]\n1 = { centre = ["b", 0], radius = "c" }\n'
        '2 = { centre = [0, 0], radius = "a", hollow = true }\n'
        '3 = { centre = [0, "b"], radius = "b" }',
        [Tube("1", b, c, 1), Tube("2", 0, a, -1), Tube("3", D, b, 1)],
    ),
    "bump on a floor": (
        'kind = "section"\n'
        + CORNERS % 'P = ["b - c", 0], Q = ["b + c", 0]'
        + "[geometry.surfaces]\n"
        '1 = ["A P", "Q B"]\n2 = { arc = "P Q", angle = "pi", bulging = true }\n'
        '3 = "B C D"\n4 = "D A"',
        [
            Strip("1", A, b - c),
            Strip("1", b + c, B),
            Tube("2", b, c, 1, 0, math.pi),
            *path("3", B, C, D),
            Strip("4", D, A),
        ],
    ),
    "shielded cylinder": (
        'kind = "cylinders"\nsurfaces = [1, ["i", "o"], 2]\nradii = ["c", "b", "a"]',
        [Tube("1", 0, c, 1), Tube("i", 0, b, -1), Tube("o", 0, b, 1), Tube("2", 0, a, -1)],
    ),
    "spheres": (
        'kind = "spheres"\nsurfaces = [1, 2]\ndiameters = ["b", "a"]',
        [Ball("1", b / 2, 1, -b / 2), Ball("2", a / 2, -1, -a / 2)],
    ),
    "box of six": (
        BOX + "floor = 1\nceiling = 2\nleft = 3\nright = 4\nfront = 5\nback = 6",
        box(*"123456"),
    ),
    "box of three": (BOX + "floor = 1\nceiling = 2\nleft = 1\nback = 2\nwalls = 3", box(*"121332")),
    "cylinder with rings and a hole": (
        'kind = "cylinder"\nradius = "b"\nheight = ["c", "b"]\nbottom = 1\nwall = [2, 3]\ntop = 4\n'
        'hole = 5\nhole_diameter = "b"',
        [
            Turned("1", 0, 0, b, 0),
            Turned("2", b, 0, b, c),
            Turned("3", b, c, b, c + b),
            Turned("4", b, c + b, b / 2, c + b),
            Turned("5", b / 2, c + b, 0, c + b),
        ],
    ),
    "truncated cone with rings": (
        'kind = "cone"\nradius = "a"\ntop_diameter = "b"\nheight = ["b", "b"]\nbottom = 1\n'
        "wall = [2, 3]\ntop = 4",
        [
            Turned("1", 0, 0, a, 0),
            Turned("2", a, 0, a / 2 + b / 4, b),
            Turned("3", a / 2 + b / 4, b, b / 2, 2 * b),
            Turned("4", b / 2, 2 * b, 0, 2 * b),
        ],
    ),
    "cone": (
        'kind = "cone"\nradius = "b"\nheight = "a"\nbottom = 1\nwall = 2',
        [Turned("1", 0, 0, b, 0), Turned("2", b, 0, 0, a)],
    ),
    "funnel with rings": (
        'kind = "cone"\ntop_radius = "b"\nheight = ["b", "b"]\ntop = 3\nwall = [1, 2]',
        [
            Turned("1", 0, 0, b / 2, b),
            Turned("2", b / 2, b, b, 2 * b),
            Turned("3", b, 2 * b, 0, 2 * b),
        ],
    ),
    "dome with a disc": (
        'kind = "dome"\nradius = "a"\ndome = 3\nfloor = 2\ndisc = 1\ndisc_radius = "b"',
        [Turned("1", 0, 0, b, 0), Turned("2", b, 0, a, 0), Ball("3", a, -1, 0)],
    ),
    "cavity": (
        'kind = "dome"\nradius = "b"\nheight = "0.8*a"\ndome = 1\nfloor = 2',
        [Ball("1", b, -1, b - 0.8 * a), Turned("2", 0, b - 0.8 * a, MOUTH, b - 0.8 * a)],
    ),
    "discs": (
        'kind = "discs"\nsurfaces = [1, 2]\nradii = ["a", "b"]\ngap = "b"\n' + ROOM,
        [Turned("1", 0, 0, a, 0), Turned("2", b, b, 0, b)],
    ),
    "parallel rectangles": (
        'kind = "parallel-rectangles"\nsurfaces = [1, 2]\nwidth = "a"\ndepth = "b"\ngap = "2*c"\n'
        + ROOM,
        box(*"123456")[:2],
    ),
    "perpendicular strips": (
        'kind = "perpendicular-rectangles"\nedge = "a"\nfloor = { 1 = "c", 2 = "b" }\n'
        'wall = { 3 = "b", 4 = "a" }\n' + ROOM,
        [
            Flat("1", (0, 0, 0), (c, 0, 0), (0, a, 0)),
            Flat("2", (c, 0, 0), (b, 0, 0), (0, a, 0)),
            Flat("3", (0, 0, 0), (0, a, 0), (0, 0, b)),
            Flat("4", (0, 0, b), (0, a, 0), (0, 0, a)),
        ],
    ),
}


def assert_agrees(tables, pieces):
    variant = variant_with(f"[geometry]\n{tables}", **GIVENS)
    scene, (areas, shares) = variant.problem.scene, traced(pieces)
    assert {*areas} <= {*scene.surfaces, *scene.surroundings}
    for source in scene.surfaces:
        assert variant.state[f"A_{source}"] == pytest.approx(areas[source])
        for target in (*scene.surfaces, *scene.surroundings):
            found = variant.state[scene.view_names[source, target]]
            assert found == pytest.approx(shares[source, target], abs=TOLERANCE), (source, target)


@pytest.mark.parametrize("case", CASES)
def test_areas_and_view_factors(case):
    assert_agrees(*CASES[case])


@pytest.mark.parametrize(
    ("case", "opening"),
    [
        ("triangle", "2"),
        ("sector", "1"),
        ("L-shaped duct", "4"),
        ("box of six", "2"),
        ("cylinder with rings and a hole", "5"),
        ("truncated cone with rings", "1"),
        ("cone", "1"),
        ("cavity", "2"),
    ],
)
def test_a_surface_may_be_an_opening(case, opening):
    tables, pieces = CASES[case]
    assert_agrees(f"{tables}\n[surface.{opening}]\nsurroundings = true", pieces)


@pytest.mark.parametrize("seed", range(6))
def test_random_star_shaped_ducts(seed):
    lots = random.Random(seed)
    corners = [
        cmath.rect(lots.uniform(0.2, 1), (k + lots.random()) * math.tau / 7) for k in range(7)
    ]
    points = ", ".join(f'P{k} = ["{p.real:f}*a", "{p.imag:f}*b"]' for k, p in enumerate(corners))
    edges = ", ".join(f'{k + 1} = "P{k} P{(k + 1) % 7}"' for k in range(7))
    drawn = [complex(round(p.real, 6) * a, round(p.imag, 6) * b) for p in corners]
    pieces = [Strip(str(k + 1), drawn[k], drawn[(k + 1) % 7]) for k in range(7)]
    assert_agrees(f'kind = "section"\npoints = {{ {points} }}\nsurfaces = {{ {edges} }}', pieces)

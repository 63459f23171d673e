"""A second route to the keys of an invented scene: from its statement, its givens and its figure.

View factors come from summing the angles that each element sees, and the heat from one linear
system in radiosities and black-body powers.
"""

import math
import re

import numpy as np

from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.reader import read_expression

SIGMA = 5.670374419e-8
ELEMENTS = 150


def givens_of(variant):
    return {row.name: row.given.to_si(row.value) for row in variant.givens}


def views_of(variant):
    """The areas, and the view factors by source and target."""
    shape, given = variant.problem.geometry, givens_of(variant)
    if shape.kind == "polygon":
        return _duct(shape, given)
    if shape.kind == "plates":
        faces = [f for sheet in shape.surfaces for f in sheet]
        ends = [["sur"] * (len(shape.surfaces[end]) == 2) for end in (0, -1)]
        row = [*ends[0], *faces, *ends[1]]
        gaps = list(zip(row[::2], row[1::2], strict=True))
        return dict.fromkeys(faces, 1), {pair: 1 for gap in gaps for pair in (gap, gap[::-1])}
    if shape.kind in ("cylinders", "spheres"):
        power = 1 + (shape.kind == "spheres")
        return _completed({n: math.pi * given[f"D_{n}"] ** power for n in "12"}, {})
    floor = math.pi * given["R"] ** 2
    if shape.kind == "cylinder":
        x = 2 + (given["H"] / given["R"]) ** 2
        areas = {"1": floor, "2": floor, "3": 2 * math.pi * given["R"] * given["H"]}
        return _completed(areas, dict.fromkeys(["12", "21"], (x - math.sqrt(x * x - 4)) / 2))
    if shape.dome == "2":
        return _completed({"1": floor, "2": 2 * floor}, {})
    first = math.pi * given["r"] ** 2 if "r" in given else floor / 2
    return _completed({"1": first, "2": floor - first, "3": 2 * floor}, {})


def _completed(areas, known):
    """The last surface surrounds the others, and takes all that is left."""
    *flat, last = areas
    views = {tuple(pair): value for pair, value in known.items()}
    for name in flat:
        views[name, last] = 1 - sum(views.get((name, other), 0) for other in flat)
        views[last, name] = areas[name] * views[name, last] / areas[last]
    views[last, last] = 1 - sum(views[last, name] for name in flat)
    return areas, views


def _duct(shape, given):
    def value(raw):
        return evaluate(read_expression(raw), given) if isinstance(raw, str) else raw

    def place(name):
        point = shape.points[name]
        if isinstance(point, tuple):
            return complex(*map(value, point))
        return value(point.distance) * np.exp(1j * value(point.angle))

    starts, ends, owners, steps = [], [], [], np.linspace(0, 1, ELEMENTS + 1)
    for name, sides in shape.surfaces.items():
        for side in sides:
            start, end = map(place, (side if isinstance(side, str) else side.arc).split())
            share = steps
            if not isinstance(side, str):
                angle = value(side.angle)
                share = (np.exp(1j * angle * steps) - 1) / (np.exp(1j * angle) - 1)
            points = start + (end - start) * share
            starts, ends = [*starts, *points[:-1]], [*ends, *points[1:]]
            owners += [name] * ELEMENTS
    starts, ends, owners = map(np.array, (starts, ends, owners))
    middles, along = (starts + ends)[:, None] / 2, (ends - starts)[:, None]
    sines = [np.cos(np.angle((corner - middles) / along)) for corner in (starts, ends)]
    seen = np.abs(sines[0] - sines[1]) / 2 * np.abs(along)
    np.fill_diagonal(seen, 0)
    areas = {name: np.abs(along[owners == name]).sum() for name in shape.surfaces}
    return areas, {
        (a, b): seen[owners == a][:, owners == b].sum() / areas[a] for a in areas for b in areas
    }


def results_of(variant):
    """Every name that an invented part may ask for."""
    (areas, views), given = views_of(variant), givens_of(variant)
    sources = variant.problem.scene.surfaces
    results = {f"Phi_{a}{b}": views.get((a, b), 0) for a in sources for b in areas}
    bodies = re.findall(
        r"(?:Surface|Plate|Sheet) (\w+) is ((?:black|grey|highly|semi|a perfect).*?)\. ",
        variant.text,
    )
    if not bodies:
        return results
    faces = [face for name, _ in bodies for face in name]
    size = len(faces) + len(bodies)
    unit = dict(
        zip([*faces, *(f"E{name}" for name, _ in bodies), 1], np.eye(size + 1), strict=True)
    )

    def falling(face):
        total = sum(
            share * unit.get(other, SIGMA * given.get(f"T_{other}", 0) ** 4 * unit[1])
            for (source, other), share in views.items()
            if source == face
        )
        is_sunlit = f"also falls on face {face}" in variant.text
        return total + is_sunlit * given.get("q_S", 0) * unit[1]

    rows, losses = [], {}
    for name, words in bodies:
        first, power = name[0], unit[f"E{name}"]
        tau = given.get(f"tau_{first}", 0)
        eps = {"bla": 1, "a p": 0}.get(words[:3], 1 - tau - given.get(f"rho_{first}", math.nan))
        losses[first] = 0
        for face, back in zip(name, name[::-1], strict=True):
            own = given.get(f"eps_{face}", given.get(f"eps_{first}", eps))
            leaving = own * power + (1 - own - tau) * falling(face) + tau * falling(back)
            rows.append(unit[face] - leaving)
            losses[first] += areas[face] * (unit[face] - falling(face))
        if "held at" in words:
            rows.append(power - SIGMA * given[f"T_{first}"] ** 4 * unit[1])
        elif "reflector" in words:
            rows.append(power)
        else:
            rows.append(
                losses[first] - (given[f"P_{first}"] if "heated with" in words else 0) * unit[1]
            )
    rows = np.array(rows)
    solved = np.append(np.linalg.solve(rows[:, :-1], -rows[:, -1]), 1)
    results |= {f"Q_{face}": areas[face] * unit[face] @ solved for face in faces}
    results |= {f"Qsup_{name}": loss @ solved for name, loss in losses.items()}
    return results | {f"T_{n[0]}": abs(unit[f"E{n}"] @ solved / SIGMA) ** 0.25 for n, _ in bodies}

"""View factors by throwing diffuse rays, with no formula of the product's."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

RAYS = 40_000
TOLERANCE = 4.5 * 0.5 / RAYS**0.5
"""Four and a half standard deviations of the least certain share."""


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


@dataclass
class Flat:
    """A rectangle that radiates towards u × v."""

    name: str
    corner: tuple
    u: tuple
    v: tuple

    @property
    def area(self):
        return np.linalg.norm(np.cross(self.u, self.v))

    def sample(self, random, count):
        places = self.corner + random.random((count, 2)) @ np.array([self.u, self.v])
        return places, np.tile(unit(np.cross(self.u, self.v) * 1.0), (count, 1))

    def distances(self, places, ways):
        normal = np.cross(self.u, self.v)
        reach = (self.corner - places) @ normal / (ways @ normal)
        offsets = places + reach[:, None] * ways - self.corner
        shares = [offsets @ side / np.dot(side, side) for side in (self.u, self.v)]
        inside = np.all([(share >= 0) & (share <= 1) for share in shares], axis=0)
        return [np.where(inside, reach, np.inf)]


@dataclass
class Turned:
    """The line from (r0, z0) to (r1, z1), turned about the z axis. It radiates to its left."""

    name: str
    r0: float
    z0: float
    r1: float
    z1: float

    @property
    def area(self):
        return np.pi * (self.r0 + self.r1) * np.hypot(self.r1 - self.r0, self.z1 - self.z0)

    def sample(self, random, count):
        dr, dz, share = self.r1 - self.r0, self.z1 - self.z0, random.random(count)
        if dr:
            share = (np.sqrt(self.r0**2 + share * (self.r1**2 - self.r0**2)) - self.r0) / dr
        r, angle = self.r0 + share * dr, random.random(count) * 2 * np.pi
        cos, sin = np.cos(angle), np.sin(angle)
        places = np.stack([r * cos, r * sin, self.z0 + share * dz], 1)
        return places, unit(np.stack([-dz * cos, -dz * sin, np.full(count, dr * 1.0)], 1))

    def distances(self, places, ways):
        (x, y, z), (u, v, w) = places.T, ways.T
        if self.z0 == self.z1:
            reach = (self.z0 - z) / w
            r = np.hypot(x + reach * u, y + reach * v)
            return [np.where((r - self.r0) * (r - self.r1) <= 0, reach, np.inf)]
        slope = (self.r1 - self.r0) / (self.z1 - self.z0)
        r = self.r0 + slope * (z - self.z0)
        terms = u**2 + v**2 - (slope * w) ** 2, x * u + y * v - r * slope * w, x**2 + y**2 - r**2
        return [between(it, z + it * w, self.z0, self.z1) for it in roots(*terms)]


@dataclass
class Ball:
    """The part of a sphere about the origin above `lowest`; `side` is 1 outwards, -1 inwards."""

    name: str
    radius: float
    side: int
    lowest: float

    @property
    def area(self):
        return 2 * np.pi * self.radius * (self.radius - self.lowest)

    def sample(self, random, count):
        z = random.uniform(self.lowest, self.radius, count)
        r, angle = np.sqrt(self.radius**2 - z**2), random.random(count) * 2 * np.pi
        places = np.stack([r * np.cos(angle), r * np.sin(angle), z], 1)
        return places, self.side * unit(places)

    def distances(self, places, ways):
        found = roots(1, (places * ways).sum(1), (places**2).sum(1) - self.radius**2)
        return [between(t, places[:, 2] + t * ways[:, 2], self.lowest, self.radius) for t in found]


@dataclass
class Strip:
    """An endless strip between two points of the section, x + yj. It radiates to its left."""

    name: str
    start: complex
    end: complex

    @property
    def area(self):
        return abs(self.end - self.start)

    def sample(self, random, count):
        span = self.end - self.start
        return spatial(self.start + span * random.random(count)), unit(
            spatial(np.full(count, 1j * span))
        )

    def distances(self, places, ways):
        place, way = ((it[:, 0] + 1j * it[:, 1]) for it in (places, ways))
        place, way = (place - self.start) / (self.end - self.start), way / (self.end - self.start)
        reach = -place.imag / way.imag
        return [np.where(way.imag < 0, between(reach, (place + reach * way).real, 0, 1), np.inf)]


@dataclass
class Tube:
    """An endless tube, or the part between two angles; `side` is 1 outwards, -1 inwards."""

    name: str
    centre: complex
    radius: float
    side: int
    first: float = 0
    last: float = 2 * np.pi

    @property
    def area(self):
        return self.radius * (self.last - self.first)

    def sample(self, random, count):
        turns = np.exp(1j * random.uniform(self.first, self.last, count))
        return spatial(self.centre + self.radius * turns), self.side * spatial(turns)

    def distances(self, places, ways):
        place, way = places[:, 0] + 1j * places[:, 1] - self.centre, ways[:, 0] + 1j * ways[:, 1]
        found = roots(abs(way) ** 2, (place * way.conj()).real, abs(place) ** 2 - self.radius**2)
        reach = found[self.side < 0]
        angle = (np.angle(place + reach * way) - self.first) % (2 * np.pi)
        return [between(reach, angle, 0, self.last - self.first)]


def spatial(points):
    return np.stack([points.real, points.imag, np.zeros(len(points))], 1)


def roots(a, half_b, c):
    return [(-half_b + sign * np.sqrt(half_b**2 - a * c)) / a for sign in (-1, 1)]


def between(reach, value, one, other):
    return np.where((value - one) * (value - other) <= 0, reach, np.inf)


def path(name, *points):
    return [Strip(name, *ends) for ends in pairwise(points)]


def traced(pieces, rest="room"):
    """The areas, and the view factors by source and target. Rays that hit nothing go to `rest`."""
    random, areas, shares = np.random.default_rng(7), defaultdict(float), defaultdict(float)
    for piece in pieces:
        areas[piece.name] += piece.area
    for piece in pieces:
        weight = piece.area / areas[piece.name]
        count = round(RAYS * weight)
        places, normals = piece.sample(random, count)
        # A point of the unit sphere that touches the surface gives Lambert's cosine law.
        ways = unit(normals + unit(random.normal(size=(count, 3))))
        nearest, targets = np.full(count, np.inf), np.full(count, len(pieces))
        with np.errstate(all="ignore"):
            for index, other in enumerate(pieces):
                for reach in other.distances(places, ways):
                    closer = (reach > 1e-7) & (reach < nearest)
                    nearest[closer], targets[closer] = reach[closer], index
        hits = np.bincount(targets, minlength=len(pieces) + 1)
        for name, number in zip([it.name for it in pieces] + [rest], hits, strict=True):
            shares[piece.name, name] += weight * number / count
    return areas, shares

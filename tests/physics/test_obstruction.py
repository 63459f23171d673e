import math

import pytest

from heatquiz.physics.errors import RangeError
from heatquiz.physics.obstruction import Fault, exchange_length, section_fault


def section(*edges):
    """From (start, end, bend) to the lists that the functions take."""
    points = [complex(point) for start, end, _ in edges for point in (start, end)]
    return [p.real for p in points], [p.imag for p in points], [bend for *_, bend in edges]


def tube(centre, radius):
    left, right = centre - radius, centre + radius
    return (left, right, -math.pi), (right, left, -math.pi)


@pytest.mark.parametrize("pitch", [1.0, 1.01, 1.5, 40])
@pytest.mark.parametrize("scale", [1e-6, 1, 1e5])
def test_two_tubes_match_the_closed_form(pitch, scale):
    lists = section(*tube(0, scale / 2), *tube(scale * pitch * (0.6 + 0.8j), scale / 2))
    expected = (math.sqrt(pitch**2 - 1) + math.asin(1 / pitch) - pitch) / math.pi
    found = exchange_length(*lists, [1, 1, 2, 2], 1, 2) / (math.pi * scale)
    assert found == pytest.approx(expected, rel=1e-7)


def test_a_tube_over_a_strip_sees_the_angle_that_the_strip_takes_up():
    lists = section(*tube(2j, 0.5), (-1, 3, 0))
    expected = (math.atan(3 / 2) + math.atan(1 / 2)) / math.tau
    assert exchange_length(*lists, [1, 1, 2], 1, 2) / math.pi == pytest.approx(expected)


def test_a_hollow_arc_sees_itself_with_all_that_misses_its_chord():
    lists = section((1, 1j, math.pi / 2), (1j, 1, 0))
    assert exchange_length(*lists, [1, 2], 1, 1) == pytest.approx(math.pi / 2 - math.sqrt(2))


@pytest.mark.parametrize(
    ("edges", "closed", "clear", "fault"),
    [
        ([(0, 1, 0), (1, 1j, 0), (1j, 0, 0)], 1, 1, Fault.NONE),
        ([(0, 1, 0), (1, 1, 0)], 0, 0, Fault.DEGENERATE),
        ([(0, 1 + 1j, 0), (1, 1j, 0)], 0, 0, Fault.DEGENERATE),
        ([(0, 1j, 0), (1j, 1, 0), (1, 0, 0)], 1, 1, Fault.OBSTRUCTED),
        ([(0, 1, 0), (1j, 1 + 1j, 0)], 0, 0, Fault.BACK_IN_VIEW),
        ([*tube(0, 1), *tube(1, 1)], 0, 0, Fault.BACK_IN_VIEW),
        ([(0, 1, 0), (1, 1j, 0)], 1, 0, Fault.LEAK),
    ],
)
def test_faults(edges, closed, clear, fault):
    assert section_fault(*section(*edges), closed, clear) == fault


def test_lists_that_do_not_match_are_refused():
    with pytest.raises(RangeError, match="two x and two y"):
        exchange_length([0, 1], [0], [0], [1], 1, 1)

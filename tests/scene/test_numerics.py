import math
from random import Random

import numpy as np
import pytest

from heatquiz.scene.numerics import Singular, solve_linear


@pytest.mark.parametrize("size", [1, 2, 3, 5, 8, 12, 13, 18])
def test_a_system_over_many_decades_is_solved_at_any_size(size):
    chance = Random(size)
    for _ in range(20):
        # The zeros make it exchange rows.
        matrix = np.array(
            [[chance.choice([0.0, chance.random()]) for _ in range(size)] for _ in range(size)]
        )
        matrix += size * np.eye(size)[chance.sample(range(size), size)]
        scales = np.array([10.0 ** chance.randint(-9, 9) for _ in range(size)])
        wanted = np.array([chance.uniform(1, 2) for _ in range(size)]) / scales
        rows = np.column_stack([matrix * scales, -(matrix * scales) @ wanted]).tolist()
        assert solve_linear(rows, range(size))[0] == pytest.approx(wanted, rel=1e-12, abs=0)


def test_an_open_unknown_is_zero_unless_it_is_needed():
    rows = [[2.0, 0.0, -6.0], [0.0, 0.0, 0.0]]
    assert solve_linear(rows, [0])[0] == pytest.approx([3, 0])
    with pytest.raises(Singular):
        solve_linear(rows, [1])


@pytest.mark.parametrize("rows", [[[1, 1, -1], [1, 1, -2]], [[1, 1, -1], [math.inf, 1, 0]]])
@pytest.mark.filterwarnings("ignore:invalid value")
def test_a_system_with_no_solution_is_refused(rows):
    with pytest.raises(Singular):
        solve_linear([list(map(float, row)) for row in rows], [])

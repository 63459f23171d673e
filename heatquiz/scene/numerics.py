"""The numerical methods behind the solver."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from operator import mul, truediv

Solution = tuple[list[float], list[float]]

_SMALL = 12
"""Up to so many unknowns, importing numpy would take longer than all the solving of an exercise."""
_LARGEST_CONDITION = 1e13
_NOISE = 1e-12
_FIRST_GUESS = 500.0
_MOST_STEPS = 150
_SWEEPS = 6
_COLDEST, _HOTTEST = 1.0, 1e5
_NEAR_ZERO_KELVIN = 1e-4


class Singular(Exception):
    """The equations contradict each other or leave something open."""


class TooCold(Exception):
    """The only solution has a temperature below absolute zero."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.name = name


def solve_linear(rows: Sequence[Sequence[float]], needed: Sequence[int]) -> Solution:
    """Solve `rows · (x, 1) = 0`; return x and the rounding noise of each of its entries.

    Radiation between perfect mirrors is open, and is taken to be zero, as long as no
    unknown listed in `needed` is open with it.
    """
    return (len(rows) <= _SMALL and _solve_small(rows)) or _solve_any(rows, needed)


def _solve_small(rows: Sequence[Sequence[float]]) -> Solution | None:
    """Without numpy; None unless the system is regular."""
    # Areas and σ spread the entries over many decades; scaling makes the condition meaningful.
    columns = [max(map(abs, column)) or 1.0 for column in zip(*rows, strict=True)][:-1]
    matrix, right = [], []
    for row in rows:
        scaled = list(map(truediv, row, columns))
        height = max(map(abs, scaled)) or 1.0
        matrix.append([entry / height for entry in scaled])
        right.append(-row[-1] / height)
    inverse = _inverse(matrix)
    if inverse is None or not all(abs(x) < _LARGEST_CONDITION for row in inverse for x in row):
        return None
    solution, noise = [], []
    for row, column in zip(inverse, columns, strict=True):
        terms = list(map(mul, row, right))
        solution.append(sum(terms) / column)
        noise.append(_NOISE * sum(map(abs, terms)) / column)
    return solution, noise


def _inverse(matrix: list[list[float]]) -> list[list[float]] | None:
    """Gauss-Jordan elimination with row pivoting."""
    size = len(matrix)
    table = [row + [0.0] * i + [1.0] + [0.0] * (size - 1 - i) for i, row in enumerate(matrix)]
    for done in range(size):
        heights = [abs(row[0]) for row in table[done:]]
        best = done + heights.index(max(heights))
        table[done], table[best] = table[best], table[done]
        pivot, *rest = table[done]
        if not pivot:
            return None
        rest = [entry / pivot for entry in rest]
        # The column that is done is dropped, so that in the end the inverse alone is left.
        for index, row in enumerate(table):
            factor = row.pop(0)
            if index == done:
                table[index] = rest
            elif factor:
                table[index] = [a - factor * b for a, b in zip(row, rest, strict=True)]
    return table


def _solve_any(rows: Sequence[Sequence[float]], needed: Sequence[int]) -> Solution:
    """Scaled in the same way."""
    import numpy as np

    table = np.array(rows)
    columns = np.abs(table[:, :-1]).max(axis=0)
    columns[columns == 0] = 1
    matrix = table[:, :-1] / columns
    heights = np.abs(matrix).max(axis=1)
    heights[heights == 0] = 1
    matrix /= heights[:, None]
    right = -table[:, -1] / heights
    try:
        inverse = np.linalg.inv(matrix)
        is_regular = np.abs(inverse).max() < _LARGEST_CONDITION
    except np.linalg.LinAlgError:
        is_regular = False
    if not is_regular:
        if not np.isfinite(table).all():
            raise Singular
        inverse = np.linalg.pinv(matrix, rcond=1 / _LARGEST_CONDITION)
        misfit = np.abs(matrix @ inverse @ right - right).max() > 1e-9 * np.abs(right).max()
        if misfit or (np.diag(inverse @ matrix)[list(needed)] < 1 - 1e-9).any():
            raise Singular
    noise = _NOISE * (np.abs(inverse) @ np.abs(right)) / columns
    return (inverse @ right / columns).tolist(), noise.tolist()


def find_temperatures(
    residuals: Callable[[Sequence[float]], list[float]], names: Sequence[str]
) -> list[float]:
    """Newton's method, from a second start if need be.

    A body that emits only short waves emits next to nothing at the first guess, which leaves no
    slope to follow. scipy's root finders are not used: they take half a second to import, and may
    return the negative root of T⁴.
    """
    start = [_FIRST_GUESS] * len(names)
    try:
        return _newton(residuals, names, start)
    except (Singular, TooCold):
        for _ in range(_SWEEPS):
            for index in range(len(start)):
                start[index] = _bisected(residuals, start, index)
                if not start[index]:
                    raise
        return _newton(residuals, names, start)


def _bisected(
    residuals: Callable[[Sequence[float]], list[float]], current: list[float], index: int
) -> float:
    """Roughly where one body is in balance, the others staying as they are; 0 if nowhere."""

    def gains(temperature: float) -> bool:
        return residuals([*current[:index], temperature, *current[index + 1 :]])[index] > 0

    low, high = _COLDEST, _HOTTEST
    if not gains(low) or gains(high):
        return 0.0
    while high > 1.02 * low:
        middle = (low * high) ** 0.5
        low, high = (middle, high) if gains(middle) else (low, middle)
    return high


def _newton(
    residuals: Callable[[Sequence[float]], list[float]], names: Sequence[str], current: list[float]
) -> list[float]:
    """Each step is held within a factor of three, so that T stays positive."""
    below_zero: list[str] = []
    for _ in range(_MOST_STEPS):
        try:
            steps = _newton_steps(residuals, current)
        except Singular:
            break
        pairs = list(zip(current, steps, strict=True))
        below_zero = [name for name, (t, step) in zip(names, pairs, strict=True) if step < -2 * t]
        current = [min(max(t + step, t / 3), 3 * t) for t, step in pairs]
        if all(abs(step) < 1e-9 * t or max(t, abs(step)) < _NEAR_ZERO_KELVIN for t, step in pairs):
            return [0.0 if t < _NEAR_ZERO_KELVIN else t for t in current]
    if below_zero:
        raise TooCold(below_zero[0])
    raise Singular


def _newton_steps(
    residuals: Callable[[Sequence[float]], list[float]], current: list[float]
) -> list[float]:
    here = residuals(current)
    slopes = []
    for index, temperature in enumerate(current):
        nudge = 1e-6 * temperature
        there = residuals([*current[:index], temperature + nudge, *current[index + 1 :]])
        slopes.append([(new - old) / nudge for new, old in zip(there, here, strict=True)])
    if len(current) == 1 and slopes[0][0]:
        return [-here[0] / slopes[0][0]]
    return solve_linear(list(zip(*slopes, here, strict=True)), needed=range(len(current)))[0]

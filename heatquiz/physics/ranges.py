"""Checks on arguments. Each is passed by keyword, so that the message can name it.

Every test is written so that NaN fails it.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

from heatquiz.physics.errors import RangeError

# A sum such as 0.1 + 0.2 + 0.7, or 90° in radians, may pass a bound by rounding alone.
ROUNDING = 1e-12


def refusal(name: str, value: float, wanted: str) -> RangeError:
    return RangeError(f"{name} must be {wanted}, but is {value:.6g}.")


def require_finite(**arguments: float) -> None:
    for name, value in arguments.items():
        if not math.isfinite(value):
            raise refusal(name, value, "a finite number")


def require_positive(**arguments: float) -> None:
    for name, value in arguments.items():
        if not 0 < value < math.inf:
            raise refusal(name, value, "positive and finite")


def require_non_negative(**arguments: float) -> None:
    for name, value in arguments.items():
        if not 0 <= value < math.inf:
            raise refusal(name, value, "zero or positive, and finite")


def require_kelvin(**arguments: float) -> None:
    for name, value in arguments.items():
        if not 0 <= value < math.inf:
            raise refusal(name, value, "an absolute temperature, 0 K or more")


def require_fraction(**arguments: float) -> None:
    for name, value in arguments.items():
        if not -ROUNDING <= value <= 1 + ROUNDING:
            raise refusal(name, value, "from 0 to 1")


def require_angle(low_degrees: float, high_degrees: float, **arguments: float) -> None:
    for name, value in arguments.items():
        if not low_degrees - ROUNDING <= math.degrees(value) <= high_degrees + ROUNDING:
            raise refusal(name, value, f"in radians, from {low_degrees:g}° to {high_degrees:g}°")


def require_whole(least: int, **arguments: float) -> None:
    for name, value in arguments.items():
        if not (least <= value < math.inf and value == int(value)):
            raise refusal(name, value, f"a whole number, {least} or more")


def require_order(**arguments: float) -> None:
    """No argument exceeds the one after it."""
    for (name, value), (next_name, next_value) in pairwise(arguments.items()):
        if not value <= next_value:
            raise refusal(name, value, f"at most {next_name} ({next_value:.6g})")


def require_rising(**arguments: Sequence[float]) -> None:
    """No list ever falls. A repeated entry is allowed: it marks a jump."""
    for name, values in arguments.items():
        require_finite(**each(name, values))
        for before, after in pairwise(values):
            if after < before:
                raise RangeError(f"{name} must rise, but {after:.6g} follows {before:.6g}.")


def require_length(length: int, reason: str, **arguments: Sequence[float]) -> None:
    for name, values in arguments.items():
        if len(values) != length:
            raise RangeError(f"{name} needs {length} entries, {reason}, but has {len(values)}.")


def require_entries(least: int, **arguments: Sequence[float]) -> None:
    for name, values in arguments.items():
        if len(values) < least:
            raise RangeError(f"{name} needs {least} or more entries, but has {len(values)}.")


def each(name: str, values: Sequence[float]) -> dict[str, float]:
    """The entries of a list as keywords: `require_positive(**each("times", times))`."""
    return {f"entry {place} of {name}": value for place, value in enumerate(values, 1)}

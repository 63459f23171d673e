"""What a benchmark reports."""

from dataclasses import dataclass
from statistics import median


@dataclass(frozen=True)
class Result:
    """A figure, with its goal if it has one, and what it was worked out from."""

    measure: str
    value: float
    unit: str
    detail: str
    at_most: float | None = None
    at_least: float | None = None

    @property
    def is_met(self):
        is_too_high = self.at_most is not None and self.value > self.at_most
        return not is_too_high and (self.at_least is None or self.value >= self.at_least)

    def __str__(self):
        goal = ""
        for sign, limit in (("<=", self.at_most), (">=", self.at_least)):
            if limit is not None:
                goal = f"{sign} {limit:g} {self.unit}".ljust(11) + ("MISSED", "met")[self.is_met]
        digits = 2 if abs(self.value) < 10 else 1 if abs(self.value) < 100 else 0
        figure = f"{self.value:7.{digits}f} {self.unit}"
        return f"{self.measure:<58}{figure:<12}{goal}".rstrip() + f"\n    {self.detail}"


def ratio(measure, seconds, baseline, at_most=None):
    """Each time is divided by the baseline of its own round, since a machine's speed drifts."""

    def shown(times):
        time = median(times)
        return f"{time * 1e3:.{1 if time < 0.1 else 0}f} ms"

    value = median(each / base for each, base in zip(seconds, baseline, strict=True))
    return Result(measure, value, "x", f"{shown(seconds)} against {shown(baseline)}", at_most)

"""The functions that templates and the calculator may call, with their units."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass

from heatquiz.physics import bands, blackbody, grey_gases, view_factors_3d


@dataclass(frozen=True, slots=True)
class Signature:
    function: Callable[..., float | tuple[float, ...]]
    arguments: tuple[str, ...]
    result: str
    summary: str


def _signature(function: Callable[..., float | tuple[float, ...]], units: str) -> Signature:
    arguments, result = units.split(" -> ")
    summary = (inspect.getdoc(function) or "").partition("\n")[0]
    return Signature(function, tuple(arguments.split(", ")), result, summary)


SIGNATURES: dict[str, Signature] = {
    function.__name__: _signature(function, units)
    for function, units in (
        (blackbody.planck, "m, K -> W/m^3"),
        (blackbody.wien_peak, "K -> m"),
        (bands.band_fraction, "m, K -> 1"),
        (view_factors_3d.parallel_rectangles, "m, m, m -> 1"),
        (view_factors_3d.perpendicular_rectangles, "m, m, m -> 1"),
        (view_factors_3d.coaxial_discs, "m, m, m -> 1"),
        (grey_gases.expint, "1, 1 -> 1"),
    )
}

"""Dimensionless numbers, three common correlations, and heat carried by a stream.

`viscosity` is kinematic [m²/s]. A correlation gives the mean Nusselt number.
"""

import math

from heatquiz.physics.ranges import (
    refusal,
    require_finite,
    require_kelvin,
    require_non_negative,
    require_order,
    require_positive,
)

_TRANSITION = 5e5  # Reynolds number at which the layer on a plate turns turbulent
_HILPERT = (  # up to this Reynolds number: C and m
    (4, 0.989, 0.330), (40, 0.911, 0.385), (4e3, 0.683, 0.466), (4e4, 0.193, 0.618),
    (4e5, 0.027, 0.805),
)  # fmt: skip


def reynolds_number(speed: float, length: float, viscosity: float) -> float:
    """Reynolds number: Re = u L / ν.

    >>> round(reynolds_number(3, 0.5, 15e-6))
    100000
    """
    require_non_negative(speed=speed)
    require_positive(length=length, viscosity=viscosity)
    return speed * length / viscosity


def rayleigh_number(
    difference: float,
    length: float,
    expansion: float,
    viscosity: float,
    prandtl: float,
    gravity: float = 9.81,
) -> float:
    """Rayleigh number for a temperature `difference` [K]: Ra = g β |ΔT| L³ Pr / ν².

    The `expansion` coefficient β [1/K] of an ideal gas is 1/T.

    >>> f"{rayleigh_number(10, 1, 1 / 300, 16e-6, 0.71):.3g}"
    '9.07e+08'
    """
    require_finite(difference=difference)
    require_positive(
        length=length, expansion=expansion, viscosity=viscosity, prandtl=prandtl, gravity=gravity
    )
    buoyancy = gravity * expansion * abs(difference) * math.pow(length, 3)
    return buoyancy * prandtl / math.pow(viscosity, 2)


def convection_coefficient(nusselt: float, conductivity: float, length: float) -> float:
    """Heat transfer coefficient [W/(m² K)] from the fluid's `conductivity`: h = Nu k / L.

    >>> round(convection_coefficient(100, 0.026, 0.5), 2)
    5.2
    """
    require_non_negative(nusselt=nusselt)
    require_positive(conductivity=conductivity, length=length)
    return nusselt * conductivity / length


def nusselt_flat_plate(reynolds: float, prandtl: float) -> float:
    """Nusselt number of a plate along a flow: 0.664 √Re Pr^⅓, or (0.037 Re^0.8 − 871) Pr^⅓.

    The second form holds from Re = 5·10⁵, where the layer turns turbulent, to 10⁸. Pr ≥ 0.6.

    >>> round(nusselt_flat_plate(1e4, 1), 1)
    66.4
    """
    _require_correlated(0, 1e8, reynolds=reynolds)
    _require_correlated(0.6, 1e5, prandtl=prandtl)
    if reynolds <= _TRANSITION:
        return 0.664 * math.sqrt(reynolds) * math.cbrt(prandtl)
    return (0.037 * math.pow(reynolds, 0.8) - 871) * math.cbrt(prandtl)


def nusselt_cylinder(reynolds: float, prandtl: float) -> float:
    """Nusselt number of a cylinder across a flow, by Hilpert: Nu = C Reᵐ Pr^⅓.

    C and m change in steps from Re = 0.4 to 4·10⁵; they are 0.683 and 0.466 from 40 to 4000.

    >>> round(nusselt_cylinder(1000, 0.71), 1)
    15.2
    """
    _require_correlated(0.4, 4e5, reynolds=reynolds)
    _require_correlated(0.6, 1e5, prandtl=prandtl)
    factor, exponent = next((c, m) for highest, c, m in _HILPERT if reynolds <= highest)
    return factor * math.pow(reynolds, exponent) * math.cbrt(prandtl)


def nusselt_vertical_wall(rayleigh: float) -> float:
    """Nusselt number of laminar free convection on a vertical wall: 0.59 Ra^¼, for Ra 10⁴ to 10⁹.

    >>> round(nusselt_vertical_wall(1e8), 1)
    59.0
    """
    _require_correlated(1e4, 1e9, rayleigh=rayleigh)
    return 0.59 * math.pow(rayleigh, 0.25)


def pipe_outlet_temperature(inlet: float, wall: float, transfer_units: float) -> float:
    """Temperature [K] of a stream after a pipe with an isothermal wall: T_w + (T_in − T_w) e⁻ᴺ.

    The number of `transfer_units` is N = h A / (ṁ c).

    >>> round(pipe_outlet_temperature(300, 400, 1), 1)
    363.2
    """
    require_kelvin(inlet=inlet, wall=wall)
    require_non_negative(transfer_units=transfer_units)
    return inlet - (wall - inlet) * math.expm1(-transfer_units)


def porous_wall_rise(
    position: float, thickness: float, conductivity: float, capacity_flux: float, flux: float
) -> float:
    """Temperature rise [K] of a coolant in a porous wall, over its value far upstream.

    The coolant, with `capacity_flux` G = ṁ″c [W/(m² K)], enters at x = 0 and leaves through the
    face at x = L, which absorbs `flux` [W/m²]: ΔT = (q / G) exp(−G (L − x) / k).

    >>> porous_wall_rise(0.05, 0.05, 8, 600, 150e3)
    250.0
    """
    require_non_negative(position=position)
    require_positive(thickness=thickness, conductivity=conductivity, capacity_flux=capacity_flux)
    require_order(position=position, thickness=thickness)
    require_finite(flux=flux)
    return flux / capacity_flux * math.exp(-capacity_flux * (thickness - position) / conductivity)


def _require_correlated(low: float, high: float, **numbers: float) -> None:
    for name, value in numbers.items():
        if not low <= value <= high:
            raise refusal(name, value, f"from {low:g} to {high:g} for this correlation")

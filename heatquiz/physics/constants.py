"""Physical constants in SI units. The first three are exact; the rest follow from them."""

import math

PLANCK_CONSTANT = 6.62607015e-34  # J s
SPEED_OF_LIGHT = 299792458.0  # m/s, in vacuum
BOLTZMANN_CONSTANT = 1.380649e-23  # J/K

STEFAN_BOLTZMANN = 5.670374419e-8  # W/(m² K⁴)
WIEN_CONSTANT = 2.897771955e-3  # m K
FIRST_RADIATION_CONSTANT = 2 * math.pi * PLANCK_CONSTANT * SPEED_OF_LIGHT**2  # W m²
SECOND_RADIATION_CONSTANT = PLANCK_CONSTANT * SPEED_OF_LIGHT / BOLTZMANN_CONSTANT  # m K

ZERO_CELSIUS = 273.15  # K, by definition

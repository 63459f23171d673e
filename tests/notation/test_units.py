import pint
import pytest

from heatquiz.notation.dimension import (
    BASE_UNITS,
    DIMENSIONLESS,
    FLUX,
    LENGTH,
    POWER,
    TEMPERATURE,
    describe,
)
from heatquiz.notation.errors import ReadError
from heatquiz.notation.unit_words import unit_table
from heatquiz.notation.units import NO_UNIT, read_unit, si_unit

# Where pint has another symbol for the unit, or means another unit by ours.
IN_PINT = {
    "°": "degree",
    "%": "percent",
    "‰": "permille",
    "°C": "degC",
    "°F": "degF",
    "°R": "degR",
    "Btu": "Btu_it",
    "kBtu": "kBtu_it",
    "Btuh": "Btu_it/hour",
    "acre": "43560*foot**2",
    "Torr": "torr",
    "sqm": "m**2",
    "sqft": "ft**2",
    "h": "hour",
}
PINT_BASES = ("[mass]", "[length]", "[time]", "[temperature]", "[substance]", "[current]")


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def in_base_units(registry, number, symbol):
    name = IN_PINT.get(symbol, symbol)
    if name[0].isdigit():
        return (number * registry(name)).to_base_units()
    return registry.Quantity(number, name).to_base_units()


def test_every_spelling_of_every_unit_agrees_with_pint(registry):
    table = unit_table()
    assert len(table.symbols) > 150
    for spelling in (*table.symbols, *table.names):
        unit = read_unit(spelling)
        for number in (0.0, 37.0):
            expected = in_base_units(registry, number, unit.symbol)
            assert unit.to_si(number) == pytest.approx(expected.magnitude, rel=1e-9, abs=0), (
                spelling
            )
        powers = tuple(expected.dimensionality[base] for base in PINT_BASES)
        assert unit.dimension.powers == powers, (spelling, BASE_UNITS)


def test_a_spelled_out_name_means_what_it_means_to_pint(registry):
    # pint takes these for other units, such as pct for a picocarat.
    misread = ("centigrade", "centigrades", "amps", "rads", "pct", "pcts")
    known = [name for name in unit_table().names if name in registry and not name.endswith(misread)]
    assert len(known) > 200
    for name in known:
        expected = registry.Quantity(37.0, name).to_base_units().magnitude
        assert read_unit(name).to_si(37) == pytest.approx(expected, rel=1e-5, abs=0), name


@pytest.mark.parametrize(
    ("text", "in_pint", "symbol"),
    [
        ("W/(m² µm sr)", "W/m**2/um/sr", "W/(m² µm sr)"),
        ("Btu/h ft2 F", "Btu_it/hour/ft**2/delta_degF", "Btu/(h ft² °F)"),
        ("W/mK", "W/m/K", "W/(m K)"),
        ("kJ/kgK", "kJ/kg/K", "kJ/(kg K)"),
        ("m2K/W", "m**2*K/W", "m² K/W"),
        ("L/day", "L/day", "L/day"),
        ("km/h", "km/hour", "km/h"),
        ("1/cm", "1/cm", "1/cm"),
        ("bar m", "bar*m", "bar m"),
        ("W/(m^2 K^4)", "W/m**2/K**4", "W/(m² K⁴)"),
        ("W/(m^1.75 K^(5/4))", "W/m**1.75/K**1.25", "W/(m^(7/4) K^(5/4))"),
        ("°C/min", "delta_degC/min", "°C/min"),
        ("kW h", "kW*hour", "kW h"),
    ],
)
def test_compound_unit(registry, text, in_pint, symbol):
    unit = read_unit(text)
    assert unit.to_si(3) == pytest.approx(registry.Quantity(3, in_pint).to_base_units().magnitude)
    assert (unit.text, unit.symbol) == (text, symbol)
    assert read_unit(symbol) == unit


@pytest.mark.parametrize(
    "symbol",
    [
        "W",
        "W/m",
        "W/m²",
        "W/(m² K)",
        "W/(m² K⁴)",
        "K/s",
        "K/W",
        "J",
        "J/(kg K)",
        "Pa",
        "1/m",
        "m K",
    ],
)
def test_si_units_are_spelled_as_is_customary(symbol):
    assert si_unit(read_unit(symbol).dimension).symbol == symbol


@pytest.mark.parametrize("text", ["", " ", "1", "-"])
def test_no_unit(text):
    assert read_unit(text) == NO_UNIT == si_unit(DIMENSIONLESS)


def test_only_plane_angles_are_angles():
    angles = [
        text for text in ("deg", "rad", "mrad", "sr", "%", "rad/s") if read_unit(text).is_angle
    ]
    assert angles == ["deg", "rad", "mrad"]


@pytest.mark.parametrize("text", ["mw", "MM", "blorp", "W/", "W/(m", "m^0", "2 m", "m^2^2"])
def test_refused(text):
    with pytest.raises(ReadError):
        read_unit(text)


def test_dimensions_in_words():
    assert describe(POWER) == "a power (W)"
    assert describe(DIMENSIONLESS) == "a pure number"
    assert describe(FLUX / TEMPERATURE**3) == "a quantity in W/(m² K³)"


def test_fractional_powers_of_a_dimension_add_up():
    assert (LENGTH ** (1 / 3)) ** 3 == LENGTH
    assert hash((LENGTH**0.25) ** 4) == hash(LENGTH)

"""Numeric answers as people type them. The tables are model-labelled."""

import math

import pytest

from heatquiz.notation.errors import ReadError
from heatquiz.notation.quantity import read_quantity
from heatquiz.notation.units import read_unit

BTU, FOOT, HOUR, SIGMA = 1055.05585262, 0.3048, 3600, 5.670374419e-8

# fmt: off
SPELLINGS = {
    ("", 0.25): [
        "0.25", ".25", "0,25", ",25", "1/4", "1 / 4", "25 %", "25%", "25 percent", "25 per cent",
        "2.5e-1", "2,5E-01", "2.5e−1", "+0.25", "¼", "1÷4", "1⁄4", "0.250", "0,250", "0.5^2",
        "0.5**2", "0.5²", "0,5²", "2^-2", "2⁻²", "2^(-2)", "2^{-2}", "1-3/4", "1 − 0,75", "(1/4)",
        "[1/4]", "0.25 [-]", "0.25 (-)", "0.25.", "= 0.25", "≈ 0.25", "~0.25", "ca. 0.25",
        "about 0.25", "F31 = 0.25", "Φ₃₁=0,25", "Phi_31 = 1/4 = 0.25", "F(3,1) = 0.25",
        "F3-1 = .25", "0.25 = 25 %", "Answer: 0.25", "eps := 0.25", r"\frac{1}{4}", r"\frac14",
        r"$\dfrac{1}{4}$", r"\(0{,}25\)", r"25\,\%", r"\boxed{0.25}", r"\Phi_{31} \approx 0.25",
        "sqrt(1/16)", "√0.0625", "sin(30°)^2", "sin²(30°)", "sin^2(30 deg)", "sin(pi/6)/2",
        "cos(60°)/2", r"\sin^2(30^\circ)", "SQRT(0.0625)", "0.5*0.5", "0.5 x 0.5", "0.5×0.5",
        "0.5·0.5", "(0.5)(0.5)", "0.5(1-0.5)", "(1 - 75%)", "０.２５", "\u200b0.25\u00a0", "0.25\n",
        "|-0.25|", "min(0.25, 1)", "max(0,25; 0,1)", "min(1,2)/4", "250 ‰", "0.25*100 %",
        "exp(ln(0.25))", "log10(10)/4", "lg(10)/4", r"\sqrt[3]{1/64}", "∜(1/256)", "2.5×10⁻¹",
        "2.5 10^-1", "2.5 × 10^(-1)", "0.250 000", "0.5^²",
    ],
    ("", 1 - 2 / math.pi): ["1-2/pi", "1 - 2/π", "(pi-2)/PI", r"1-\frac{2}{\pi}", "1–2/𝜋"],
    ("", 1 - math.sqrt(2) / 2): [
        "1-√2/2", "1-sqrt(2)/2", "1-sqrt2/2", "1 - 0.5√2", "1-sin(45°)", "1 - sin 45°",
        "1-sin45°", r"1-\frac{\sqrt{2}}{2}", "1-1/sqrt(2)", "1-2^(-1/2)", "1-2^-0.5", "1 - ½√2",
    ],
    ("", 1 - math.exp(-0.5)): ["1-e^-0.5", "1-e^(-1/2)", "1-exp(-0,5)", "1 - e^{-0.5}"],
    ("", 0.475): ["0,475", "47,5 %", "0.475"],
    ("W", 7418): [
        "7418", "7418.", "7418.0", "7418W", "7 418", "7\u202f418 W", "7\u2009418", "7'418",
        "7’418 W", "7_418", r"7\,418\,\mathrm{W}", "7,418.0", "7.418,0", "7 418,0 W", "7418,000",
        "7.418 kW", "7.418 kw", "7.418 KW", "7.418Kw", "7.418 kilowatts", "7418 Watt", "7418 w",
        "7418 WATTS", "7.418e3", "7.418E+03", "7,418E+03", "7.418 e3", "7.418×10³", "7,418·10³ W",
        "7.418*10^3", "7.418x10^3 W", "7.418 X 10^3", "7.418*10**3W",
        r"7.418\times10^{3}\text{ W}", r"$7.418 \cdot 10^3\ \text{W}$", "7418 J/s", "7418 J s-1",
        "7418 J·s⁻¹", "7418 N m/s", "7418 Nm/s", "7418 joules per second", "7418 kg m^2/s^3",
        "7418 kg*m**2*s**-3", "0.007418 MW", "0.007418 Mw", "7418000 mW", "7,418,000 mW",
        "7.418.000 mW", "7 418 000 mW", "7418 [W]", "7418 (W)", "7418[W]", "7418*W", "7418 W.",
        "Q = 7418 W", "Q̇_net,2 = 7418 W", "Q = sigma A T^4 = 7418 W", "7418 W = 7.418 kW",
        "14836/2 W", "(7000 + 418) W", "7418 V A", "26704.8 kJ/h", "7.418 kWh/h",
        r"7418~\mathrm{W}", "-(-7418)",
    ],
    ("kW", 7400): ["7.4 k W", "7.4 kilo watt", "7.4 kW;", "7.4,"],
    ("°F", 359.15): ["86 °Celsius", "86 degreeC", "86 °С"],
    ("kW/m^2", 324): ["324 W m -2", "324 W/m 2", "324 W/sqm"],
    ("W", -7418): ["-7418", "−7418 W", "– 7418", "-7 418 W", "-7.418e3", "Q = -7.418 kW"],
    ("W", 250): ["1/4 kW", "¼ kW", "0,250 kW"],
    ("W", 7.418): ["7.418", "7.418 W", "7,4180"],
    ("kW", 7418): ["7.418", "7418 W"],
    ("W", 1000 * BTU / HOUR): [
        "1000 Btu/h", "1000 BTU/hr", "1000 btu/hour", "1 kBtu/h", "1000 Btuh",
    ],
    ("W/m^2", 324): [
        "324 W/m^2", "324 W/m2", "324 W/m²", "324W/m**2", "324 W m-2", "324 Wm-2", "324 Wm^-2",
        "324 W·m⁻²", "324 W*m^(-2)", "324 W.m-2", "324 w/m2", "324 W/M2", "324 W / m ^ 2",
        "324 W/(m^2)", "324 W/m/m", "324 watts per square metre", "324 W per m2", "324 W/sq m",
        "324 watts/meter squared", "0.0324 W/cm2", "32.4 mW/cm²", "324 J/(s m2)", "324 J/s/m2",
        "324 J/m2s", "324 J/sm2", r"324\,\mathrm{W/m^2}", r"324 \frac{W}{m^2}", "324 kg/s3",
        r"324\,\frac{\mathrm{W}}{\mathrm{m}^{2}}", r"324 \mathrm{W\,m^{-2}}", "324 [W/m²]",
        "324 (W/m2)", 'q" = 324 W/m2', "q'' = 324", "Q/A = 324", "324 W/mˆ2", "324 W m−2",
    ],
    ("W/m^2", SIGMA * 300**4): ["sigma*300^4", "σ 300⁴", "σ·300⁴ W/m²", "sigma(300)^4"],
    ("W/m^2", 5.67e-8 * 300**4): ["5.67e-8*300^4", "5.67*10^-8*300^4", "(5.67e-8)(300^4)"],
    ("W/m^2", BTU / HOUR / FOOT**2): [
        "1 Btu/(h ft^2)", "1 Btu/hr·ft²", "1 Btu/h-ft2", "1 BTU/hr/ft2", "1 Btu/hft2",
        "1 Btu/ft2.h",
    ],
    ("W/(m^2 K)", 25): [
        "25 W/m2K", "25 W/m^2 K", "25 W/m²·K", "25 W m-2 K-1", "25 W/(m²K)", "25 W/m2/K",
        "25 w/m2k", "25 W/m^2*K", "25 W/m²°C", "25 W/m2C", "25 W/(m2 degC)", "25 W/m2-K",
        "25 W/m2.K", "25 Wm-2K-1", "25 Wm⁻²K⁻¹", "25 W/Km2", "25 W/K m²", "25 W (m2 K)^-1",
        "25 W/m2 °K",
    ],
    ("W/(m^2 K)", 1.8 * BTU / HOUR / FOOT**2): [
        "1 Btu/h·ft²·°F", "1 Btu/(hr ft2 R)", "1 Btu/h-ft2-F",
    ],
    ("W/(m K)", 2): ["2 W/mK", "2 W/m K", "2 w/mk", "2 W/m°C", "2 W/Km", "0.02 W/cmK"],
    ("µm K", 2.898e-3): [
        "2898", "2898 µmK", "2898 um K", "2898 μm·K", "2.898e-3 mK", "2.898 mm K",
    ],
    ("W/(m^2 µm sr)", 5e6): [
        "5", "5 W/m2/um/sr", "5 W/m²µmsr", "5 W m-2 sr-1 µm-1", "5e6 W/m3/sr",
    ],
    ("µm", 5e-7): [
        "0.5", "0.5 µm", "0.5 μm", "0.5um", "0.5 microns", "0.5 micrometres", "500 nm", "5000 Å",
        "5e-7 m", r"0.5\,\mu m", r"0.5 \mu\mathrm{m}", r"0.5\,\mathrm{\mu m}", "1/2 µm",
        "0.5 mum",
    ],
    ("m", 0.75): ["3/4 m", "3/4m", "75 cm", "750 mm", "0.75 meters", "0,75 m"],
    ("m^2", math.pi * 4.5): ["4.5pi", "4.5 π m²", "pi*3^2/2 m2", "9pi/2 m^2"],
    ("1/m", 1.5): [
        "1.5 1/m", "1.5 /m", "1.5/m", "1.5 m-1", "1.5 m⁻¹", "0.015 1/cm", "1.500 1/m",
        "1.5 per metre", "1.5*1/m", r"1.5\,\frac{1}{m}", "1.5 (1/m)", "3/2 1/m",
    ],
    ("K", 359.15): [
        "359.15", "359.15 K", "359.15K", "359.15 k", "359.15 °K", "359.15 kelvin", "86 °C", "86C",
        "86 c", "86°C", "86 ºC", "86˚C", "86 ℃", "86 degC", "86 deg C", "86° C", "86 oC", "86 °c",
        "86 degrees Celsius", "86 celsius", r"86^\circ C", r"86\,^{\circ}\mathrm{C}", "86 deg. C",
        "186.8 °F", "186.8F", "186.8 ℉", "186.8 degF", "186.8 fahrenheit", "646.47 R",
        "646.47 °R", "273.15 + 86 K", "T_3 = 86 °C", "T = 359.15 K = 86 °C", "86 [°C]", "86^oC",
    ],
    ("°C", 253.15): [
        "-20", "−20 °C", "-20°", "-20 degrees", "-4 °F", "253.15 K", "253.15 - 273.15",
    ],
    ("K", (459 / 5.67e-8) ** 0.25): [
        "(459/5.67e-8)^(1/4)", "(459/5.67*10^-8)^0.25", "⁴√(459/5.67e-8)",
    ],
    ("°", math.pi / 6): [
        "30", "30°", "30 deg", "30 degrees", "pi/6 rad", "(30°)", "asin(0.5) rad",
    ],
    ("sr", 2 * math.pi): ["2pi", "2π sr", "2*pi steradians"],
    ("%", 0.25): ["25", "25 %", "(25 %)"],
    ("s", 300): ["5 min", "5min", "5 minutes", "5 mins", "300 sec", "150 sec(60°) sec", "1/12 h"],
    ("kg/h", 2 / HOUR): ["2", "2 kg/hr", "48 kg/day", "48 kg/d"],
    ("K/s", 0.1): ["0.1 °C/s", "6 K/min", "0.18 °F/s", "100 mK/s"],
    ("eV", 2 * 1.602176634e-19): ["2", "2eV", "2 ev", "2000 meV", "3.204353268e-19 J"],
}

UNREADABLE = [
    "0.25 (1/4)", "7418 W (7420 W)", "7418 W or 7420 W", "7418 W (738 °C)", "7418 W (7.4 kW",
    "", "   ", "W", "kW 7", "7,418", "7,418 W", "12,345", "123,456 kW", "-1,500", "1,2,3",
    "1.2.3", "7,41.8", "74,18.0", "1..5", "1 5", "74 18", "7 4180", "1 1/2", "1½", "7418 blorp",
    "about seven", "nan", "inf", "∞", "1e999", "9^9^9^9", "1e308*10", "1e308 GW", "1/0", "0/0",
    "sqrt(-1)", "ln(0)", "(-8)^(1/3)", "(7418", "7418)", "(7418]", "()", "5 +", "* 5", "5 * * 2",
    "5//2", "5^", "5!", "7418 ± 5", "7418 +- 5", "7418 +/- 5", "7418 or 7420", "7418; 7420",
    "7418, 7420", "<7418", "7418 W 5", "7 kW + 418 W", "7.4 mw", "7.4k", "7418 W/", "7418 W^",
    "7418 W/(m2", "5 W/m^-2", "5 W/m2 K-1", "1/2pi", "1/2(3)", "1/2 sqrt(2)", "16^1/4",
    "1/2*10^3", "5.67*10-8", "7.4×103", "5.67e^-8", "5.67e", "2e^3", "1 - 25 %", "5 = 6", "Q =",
    "T^4 = 1.6e10", "1,200×10", "1:4", '__import__("os")', "sqrt", "sqrt()", "sqrt(1;2)",
    "max(0,5, 1)", "\x1b[31m5", "5\x00", "5 W\x07", "٣", "7418 things", "7418 was", "7418 gas",
    "Σ", "5 m^99", "5 ft 3 in", "5'", "solve(x=1,x,0,2)", "2²³4", "7418-W",
]
# fmt: on


@pytest.mark.parametrize(
    ("unit", "value", "text"),
    [(unit, value, text) for (unit, value), texts in SPELLINGS.items() for text in texts],
)
def test_spelling(unit, value, text):
    quantity = read_quantity(text, read_unit(unit))
    assert quantity.value == pytest.approx(value, rel=1e-9, abs=0)
    assert quantity.unit.dimension == read_unit(unit).dimension


@pytest.mark.parametrize("text", UNREADABLE)
def test_what_is_uncertain_is_refused_with_its_place(text):
    with pytest.raises(ReadError) as caught:
        read_quantity(text, read_unit("W"))
    assert 0 <= caught.value.position <= caught.value.end <= len(text)
    assert str(caught.value).isprintable()


@pytest.mark.parametrize(
    ("text", "place", "advice"),
    [
        ("Q = 7,418 W", "7,418", "7418 or 7.418"),
        ("7418 blorp", "blorp", "not a known unit"),
        ("7418 wats", "wats", "watts"),
        ("7.4 mw", "mw", "MW or mW"),
        ("2*(3 + 4", "(", "not closed"),
        ("𝜋 + ?", "?", "no meaning"),
    ],
)
def test_an_error_points_at_the_place_and_says_what_to_change(text, place, advice):
    with pytest.raises(ReadError, match=advice) as caught:
        read_quantity(text, read_unit("W"))
    assert text[caught.value.position : caught.value.end] == place


@pytest.mark.parametrize(
    ("text", "symbol"),
    [("5 K", "K"), ("5 W/m2K", "W/(m² K)"), ("5 kWh", "kWh"), ("5 %", "%"), ("5 Wm2", "W m²")],
)
def test_a_unit_of_another_dimension_is_returned(text, symbol):
    assert read_quantity(text, read_unit("W")).unit.symbol == symbol


@pytest.mark.parametrize("text", ["10", "10 K", "10 °C", "18 °F", "18 R"])
def test_a_difference_of_temperatures_has_no_offset(text):
    assert read_quantity(text, read_unit("°C"), difference=True).value == pytest.approx(10)


def test_bare_degrees_are_asked_about_when_the_part_is_in_kelvin():
    with pytest.raises(ReadError, match="Which degrees"):
        read_quantity("86°", read_unit("K"))


JOINTS = [
    "{} ({})", "{}({}).", "{} [{}]", "{} (= {})", "{} (≈{})", "{} (about {})", "{} (or {})",
    "{} = {}", "{} ≈ {}", "{} or {}", "{}, or {}", "{}, {}", "{}; {}", "{}, i.e. {}", "{} -> {}",
    "{} => {}", "{} ~ {}", "X = {} ({})",
]  # fmt: skip


@pytest.mark.parametrize(
    ("unit", "precise", "rounded", "value"),
    [
        ("K", "1011.2 K", "738 °C", 1011.2),
        ("°C", "4.22 K", "-268.8 °C", 4.22),
        ("K", "20,5 °C", "69 °F", 293.65),
        ("K", "274.1 K", "1 °C", 274.1),
        ("W", "7418 W", "7.42 kW", 7418),
        ("W", "1234 W", "1.2 kW", 1234),
        ("W", "7.418 kW", "7400 W", 7418),
        ("W", "-1004 W", "-1 kW", -1004),
        ("W", "1000.00 W", "3410.0 Btu/h", 1000),
        ("W/(m^2 K)", "25.1 W/(m2 K)", "4.4 Btu/(h ft2 F)", 25.1),
        ("°", "30.00°", "0.524 rad", math.pi / 6),
    ],
)
def test_of_one_value_in_two_units_the_more_precise_counts(unit, precise, rounded, value):
    for joint in JOINTS:
        for text in (joint.format(precise, rounded), joint.format(rounded, precise)):
            assert read_quantity(text, read_unit(unit)).value == pytest.approx(value, 2e-4), text


@pytest.mark.parametrize(
    ("unit", "first", "second"),
    [
        ("K", "1011 K", "742 °C"),
        ("K", "1011 K", "700 °C"),
        ("K", "738 K", "738 °C"),
        ("W", "7418 W", "7.5 kW"),
        ("W", "7418 W", "-7.42 kW"),
        ("W", "600 W", "1 kW"),
        ("W", "0 kW", "400 W"),
    ],
)
def test_two_values_that_differ_are_refused(unit, first, second):
    for joint in JOINTS:
        with pytest.raises(ReadError, match=f"{first} and {second} are not the same"):
            read_quantity(joint.format(first, second), read_unit(unit))


@pytest.mark.parametrize(
    ("unit", "text", "value"),
    [
        ("K", "1011 (738 °C)", 1011),
        ("", "0.124 (12 %)", 0.124),
        ("", "12.4 % (0.12)", 0.124),
        ("", "0.254 = 25 %", 0.254),
        ("W", "1/3 kW (333 W)", 1000 / 3),
        ("K", "1011.2 K = 738 °C = 1360 °F", 1011.2),
        # These brackets hold a factor or a unit.
        ("", "0.5(25 %)", 0.125),
        ("", "1 - 0.5 (25 %)", 0.875),
        ("W", "800 (25 %)", 200),
        ("1/m", "1.02 (1/cm)", 102),
    ],
)
def test_a_second_value_is_told_from_a_factor_and_a_unit(unit, text, value):
    assert read_quantity(text, read_unit(unit)).value == pytest.approx(value)


def test_a_difference_of_temperatures_is_restated_without_offset():
    assert read_quantity("10 K (18 °F)", read_unit("K"), difference=True).value == pytest.approx(10)
    with pytest.raises(ReadError, match="not the same"):
        read_quantity("283 K (10 °C)", read_unit("K"), difference=True)


def test_the_typed_number_and_unit_are_kept():
    typed, bare = (read_quantity(text, read_unit("W")) for text in ("7.4 kW", "7.4"))
    assert (typed.number, typed.unit.text, typed.typed_unit) == (7.4, "kW", True)
    assert (bare.number, bare.unit.text, bare.typed_unit) == (7.4, "W", False)


@pytest.mark.parametrize(
    ("text", "digits"),
    [("7418", 4), ("0.0250", 3), ("-7.4e3", 2), ("7.40×10³ W", 3), ("1/4", None), ("pi", None)],
)
def test_significant_digits(text, digits):
    assert read_quantity(text, read_unit("W")).digits == digits


def test_the_name_that_is_asked_for_is_a_label_even_if_it_is_also_a_constant():
    assert read_quantity("sigma = 5.2e-8", read_unit(""), asked=["sigma"]).value == 5.2e-8

from math import pi

import numpy as np
import pytest

from heatquiz import physics as p
from heatquiz.errors import HeatQuizError
from heatquiz.exercise.lessons import (
    LESSON_LIMIT_BYTES,
    LessonPlace,
    band_fraction_table,
    formula_sheet,
    lesson,
    place_of,
)

MISTAKES = [
    "celsius-as-kelvin", "difference-to-the-fourth", "sign", "unit-prefix", "wrong-dimension",
    "view-factor-reversed", "self-view-omitted", "emission-omitted", "reflection-omitted",
    "transmission-omitted", "treated-as-black", "one-face-only", "emissivity-for-absorptivity",
    "surroundings-omitted", "convection-omitted", "shield-omitted", "area-omitted",
    "diameter-as-radius", "degrees-as-radians", "temperature-scale",
]  # fmt: skip
OUTLINE = [
    "What you will be able to do", "The idea", "The equations", "Worked example", "Usual traps",
]  # fmt: skip


def blackbody():
    power = p.emissive_power(2800) * 20e-6
    low, high = p.band_fraction(0.4e-6, 2800), p.band_fraction(0.7e-6, 2800)
    visible, peak = (high - low) * power, p.wien_peak(2800) * 1e6
    return f"{power:.1f} W|{low:.4f}|{high:.4f}|{visible:.1f} W|{peak:.2f} µm"


def surfaces():
    hot, cold = (p.banded_total([3e-6], [0.8, 0.3], plate) for plate in (1000, 293))
    return f"{hot:.3f}|{hot * p.emissive_power(1000) / 1e3:.1f} kW|ε = {cold:.2f}"


def kirchhoff():
    alpha, epsilon = (p.banded_total([2e-6], [0.95, 0.1], source) for source in (5800, 350))
    black = p.emissive_power(350)
    return f"{alpha:.3f}|{alpha * 900 - epsilon * black:.0f} W|{black:.0f} W"


def view_factors():
    return f"{p.coaxial_discs(1, 1, 2):.3f}|{p.cylinder_wall_to_itself(1, 2):.3f}"


def brightness():
    emitted = 0.6 * p.emissive_power(600) * pi / 2
    total = emitted * sum(0.2**bounce for bounce in range(30))
    return f"{emitted:.0f} W|{total:.0f} W|{total / (pi / 2):.0f} W/m²|{total / 2:.0f} W"


def balances():
    plate = p.steady_temperature(0.7, 290, 0.7 * 1000 / 2)
    return f"{plate:.0f} K|{plate - 273.15:.0f} °C"


def enclosures():
    black = p.radiative_flux(500, 300) * pi * 0.1
    return f"{black / (1 / 0.8 + (1 / 0.5 - 1) / 3):.0f} W|{0.8 * black:.0f} W"


def shields():
    black, bare = p.radiative_flux(700, 300), 2 / 0.9 - 1
    foil = p.black_temperature(p.emissive_power(700) - black / 2)
    return f"{black / (bare + 2 / 0.05 - 1):.0f} W|{black / bare:.0f} W|{foil:.0f} K"


def multimode():
    loss = p.radiative_flux(600, 450, 0.7)
    gas = 600 + loss / 120
    error = gas - p.steady_temperature(0.05, 450, 0, 120, gas)
    return f"{loss:.0f} W|{gas:.0f} K|less than {np.ceil(error):.0f} K"


def gases():
    emissivity = p.gas_emissivity(0.3 * p.beam_length(8, 24))
    return f"{emissivity:.3f}|{24e-6 * p.gas_wall_flux(emissivity, emissivity, 1400, 600):.2f} MW"


def atmosphere():
    ground, bare = p.greenhouse_temperature(1361, 0.3, 0.78), p.planet_temperature(1361, 0.3)
    return f"{p.emissive_power(ground):.1f} W|{ground:.0f} K|{ground / 2**0.25:.0f} K|{bare:.0f} K"


def inverse():
    black = [400, 800, 1200]
    fit = p.proportional_fit([330, 630, 970], black)
    spread = p.weighted_deviation([15 / flux for flux in black])
    both = [spread, 0.02]
    joined = f"{p.weighted_mean([fit, 0.75], both):.3f} ± {p.weighted_deviation(both):.3f}"
    return f"{fit:.3f} ± {spread:.3f}|{joined}"


def convection():
    nusselt = p.nusselt_flat_plate(p.reynolds_number(4, 0.5, 16e-6), 0.71)
    h = p.convection_coefficient(nusselt, 0.026, 0.5)
    return f"= {nusselt:.0f}|{h:.1f} W|{h * 40:.0f} W"


RESULTS = {
    results.__name__.replace("_", "-"): results
    for results in (
        blackbody, surfaces, kirchhoff, view_factors, brightness, balances, enclosures, shields,
        multimode, gases, atmosphere, inverse, convection,
    )
}  # fmt: skip


def write_lesson(bank, topic, text, encoding="utf-8"):
    (bank / "lessons").mkdir(parents=True, exist_ok=True)
    (bank / "lessons" / f"{topic}.md").write_text(text, encoding=encoding)


@pytest.mark.parametrize("topic", RESULTS)
def test_a_lesson_has_its_parts_and_its_example_is_right(topic):
    page = lesson(topic)
    assert [section.heading for section in page.sections if section.level == 2] == OUTLINE
    for result in RESULTS[topic]().split("|"):
        assert result in page.section("Worked example").markdown


def test_every_page_fits_the_terminal():
    for page in (formula_sheet(), *map(lesson, RESULTS)):
        for line in page.markdown.splitlines():
            # Equations cannot wrap, and the screen frames them.
            assert len(line) <= (74 if line.startswith("    ") else 78), (page.topic, line)


@pytest.mark.parametrize("mistake", MISTAKES)
def test_every_mistake_leads_to_a_trap(mistake):
    for topic in ("inverse", "a-topic-with-no-lesson"):
        place = place_of(mistake, topic)
        assert f"### {place.heading}" in lesson(place.topic).section("Usual traps").markdown


def test_the_exercises_own_lesson_is_preferred():
    assert place_of("one-face-only", "shields").topic == "shields"
    assert place_of("one-face-only", "gases").topic == "balances"
    assert place_of("an-authors-own", "gases") == LessonPlace("gases", "Usual traps")
    assert place_of("an-authors-own", "optics") is None


def test_a_bank_brings_or_replaces_a_lesson(tmp_path):
    text = "# Öfen\n\n## In or Out?\nMind\x1b[2J it.\n```\n# code\n```\n### More\nx\n## End\n"
    write_lesson(tmp_path, "gases", text, "utf-16")
    page = lesson("gases", [tmp_path])
    assert page.title == "Öfen"
    assert [section.heading for section in page.sections] == ["In or Out?", "More", "End"]
    assert page.sections[0].markdown.endswith("### More\nx")
    assert "\x1b" not in page.markdown
    assert place_of("sign", "gases", [tmp_path]) == LessonPlace("gases", "In or Out?")


def test_a_lesson_needs_no_title(tmp_path):
    write_lesson(tmp_path, "ovens", "Just a line.")
    assert lesson("ovens", [tmp_path]).title == "ovens"


def test_a_topic_cannot_name_another_file(tmp_path):
    assert lesson("../formula-sheet") is None
    write_lesson(tmp_path, "private", "# Private")
    (tmp_path / "bank").mkdir()
    try:
        (tmp_path / "bank" / "lessons").symlink_to(tmp_path / "lessons")
    except OSError:
        pytest.skip("this system does not allow symbolic links")
    assert lesson("private", [tmp_path / "bank"]) is None


def test_a_huge_lesson_is_refused(tmp_path):
    write_lesson(tmp_path, "ovens", "x" * (LESSON_LIMIT_BYTES + 1))
    with pytest.raises(HeatQuizError, match="ovens"):
        lesson("ovens", [tmp_path])
    assert place_of("sign", "ovens", [tmp_path]).topic == "balances"


def test_the_band_table_can_be_interpolated():
    products, fractions = np.array([(row.product, row.fraction) for row in band_fraction_table()]).T
    between = np.geomspace(1000, 100_000, 4000)
    exact = np.array([p.band_fraction(1e-6, product) for product in between])
    errors = abs(np.interp(between, products, fractions) / exact - 1)
    assert errors[exact > 0.01].max() < 0.005
    assert fractions[products == 3000] == pytest.approx(0.273229, abs=1e-6)

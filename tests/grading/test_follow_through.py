"""A later answer that is right given the student's own earlier one."""

import pytest

from heatquiz.grading.marker import mark
from tests.grading.scenes import exercise

S = 5.67e-8


@pytest.mark.parametrize(
    ("name", "earlier", "part", "value"),
    [
        ("coating", {"alpha": "0.9"}, "gain", 0.9 * 20 - 0.1017 * S * 600**4 / 1000),
        ("coating", {"alpha": "0.7", "eps": "0.3"}, "gain", 0.7 * 20 - 0.3 * S * 600**4 / 1000),
        ("ball", {"radiated": "0.3 kW"}, "power", 300 + 180.96),
        # From the flux to the foil's temperature, through the first gap or through the second.
        ("shield", {"flux": "400"}, "foil", (600**4 - 400 * 10.25 / S) ** 0.25 - 273.15),
        ("shield", {"flux": "400"}, "foil", (300**4 + 400 * 11 / S) ** 0.25 - 273.15),
    ],
)
def test_follows_through(name, earlier, part, value):
    alone = mark(exercise(name), part, f"{value:.4g}")
    followed = mark(exercise(name), part, f"{value:.4g}", earlier)
    assert (alone.status, followed.status, followed.follow_through) == ("wrong", "correct", True)


def test_the_true_key_stays_right_and_is_no_follow_through():
    verdict = mark(exercise("coating"), "gain", "16.3", {"alpha": "0.5"})
    assert (verdict.status, verdict.follow_through) == ("correct", False)


@pytest.mark.parametrize(
    ("name", "others", "part", "text"),
    [
        ("coating", {"alpha": "0.9"}, "gain", "18"),
        ("coating", {"alpha": "0.9 K"}, "gain", "17.25"),
        ("coating", {"alpha": "what?"}, "gain", "17.25"),
        ("coating", {"alpha": "0.9"}, "eps", "0.9"),
        ("ball", {"power": "481"}, "radiated", "300"),
        ("shield", {"flux": "1e9"}, "foil", "100"),
    ],
)
def test_nothing_else_follows(name, others, part, text):
    assert mark(exercise(name), part, text, others).status == "wrong"

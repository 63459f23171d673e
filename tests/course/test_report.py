import re

import numpy as np
import pytest

from heatquiz.course.report.analysis import analyse
from heatquiz.course.report.page import as_page
from heatquiz.course.report.plain import as_text
from tests.course.results import result

SCORES = np.array([[2, 2, 2, 2], [2, 2, 0, 2], [2, 1, 0, 2], [0, 0, 2, 2], [0, 0, 2, 2]])
MISTAKES = [(), ("sign",), ("sign", "treated-as-black"), ("sign",), ("<script>",)]
CLASS = [
    result(f"student-{n}", *scores, mistakes=mistakes)
    for n, (scores, mistakes) in enumerate(zip(SCORES, MISTAKES, strict=True))
]


def test_the_figures_agree_with_numpy():
    found, totals = analyse(CLASS), SCORES.sum(axis=1)
    spread = found.spread
    expected = totals.mean(), np.median(totals), totals.std()
    assert (spread.mean, spread.median, spread.deviation) == pytest.approx(expected)
    assert list(spread.bins) == list(np.histogram(totals, bins=10, range=(0, 8))[0])
    assert [part.difficulty for part in found.parts] == pytest.approx(1 - SCORES.mean(axis=0) / 2)
    correlations = [np.corrcoef(part, totals - part)[0, 1] for part in SCORES.T[:3]]
    assert [part.discrimination for part in found.parts] == pytest.approx([*correlations, None])
    assert [part.remark for part in found.parts] == ["", "", "check the key", "easy"]


def test_mistakes_are_counted_by_student():
    first, *others = analyse(CLASS).mistakes
    assert (first.id, first.students, first.parts[0]) == ("sign", 3, "2. pane: a")
    assert [mistake.students for mistake in others] == [1, 1]


def test_the_terminal_report_leads_with_the_commonest_mistake():
    lines = as_text("Shields\x1b[2J", analyse(CLASS)).splitlines()
    assert lines[0] == "Shields: 5 students, 8 points"
    assert lines[3] == "  3 of 5  Sign or direction (sign)"
    assert max(map(len, lines)) <= 80


def test_the_page_has_charts_and_needs_nothing_else():
    page = as_page("<script>", analyse(CLASS)).decode()
    assert "Sign or direction" in page and '<svg class="chart"' in page
    assert not re.search(r"<script|<link|src=|href=|url\(", page)


def test_a_class_of_one_has_a_report():
    assert "n/a" in as_text("Alone", analyse([result("ada", 0, 0)]))

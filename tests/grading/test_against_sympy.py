"""Any rewriting of a key stays correct, and any single change is refused unless it is equal."""

from random import Random

import pytest
import sympy

from heatquiz.grading.marker import mark
from tests.grading.rewriting import KEYS, are_equal, changed_once, key_of, rewritten, variant_of


@pytest.mark.parametrize("name", KEYS)
def test_rewritings_stay_correct(name):
    chance, variant = Random(name), variant_of(name)
    texts = {str(rewritten(key_of(name), chance)) for _ in range(60)}
    assert len(texts) > 8
    assert [text for text in texts if mark(variant, "formula", text).status != "correct"] == []


@pytest.mark.parametrize("name", KEYS)
def test_single_changes_are_refused_unless_equal(name):
    chance, variant, key = Random(name), variant_of(name), key_of(name)
    changes = [changed_once(key, chance) for _ in range(100)]
    for changed in (c for c in changes if not c.has(sympy.zoo, sympy.nan)):
        expected = "correct" if are_equal(changed, key, chance) else "wrong"
        assert mark(variant, "formula", str(changed)).status == expected, changed

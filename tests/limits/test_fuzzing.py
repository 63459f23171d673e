from random import Random

import pytest

from tests.limits import fuzzing

pytestmark = pytest.mark.usefixtures("small_bank")
INPUTS = {fuzzing.template: 60, fuzzing.answer: 60, fuzzing.roster: 100}


@pytest.mark.parametrize("reader", fuzzing.READERS, ids=lambda reader: reader.__name__)
def test_mutated_input_breaks_no_reader(reader, tmp_path):
    """A reader raises on any fault that is not a refusal."""
    for seed in range(INPUTS.get(reader, 4)):
        folder = tmp_path / str(seed)
        folder.mkdir()
        reader(Random(seed), folder)

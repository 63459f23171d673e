"""A record behaves as the frozen dataclass that it stands for."""

from dataclasses import asdict, dataclass, field, replace
from functools import partial
from itertools import product

import pytest

from heatquiz.records import record


def samples(decorator):
    @decorator
    class One:
        x: float

    @decorator
    class Other:
        x: float

    @decorator
    class Longer(One):
        y: str = "y"
        aside: int = field(default=0, compare=False, repr=False)

    nan = float("nan")
    ones = One(1), One(1.0), One(2), One(nan), One(nan), One(One(1)), Other(1)
    return [*ones, Longer(1), Longer(1, "z"), replace(Longer(1), aside=5)]


@pytest.mark.parametrize("options", [{}, {"slots": True}, {"eq": False}])
def test_records_compare_and_print_as_frozen_dataclasses_do(options):
    ours, theirs = samples(record(**options)), samples(partial(dataclass, frozen=True, **options))
    assert list(map(repr, ours)) == list(map(repr, theirs))
    assert [asdict(each).keys() for each in ours] == [asdict(each).keys() for each in theirs]
    for one, other in product(range(len(ours)), repeat=2):
        # Whether a shared NaN equals itself in a dataclass depends on the version of Python.
        if "nan" not in repr(ours[one]):
            assert (ours[one] == ours[other]) == (theirs[one] == theirs[other])
        if ours[one] == ours[other]:
            assert hash(ours[one]) == hash(ours[other])


def test_a_shared_member_is_not_compared():
    class Costly:
        def __eq__(self, other):
            raise AssertionError

    @record
    class Holder:
        member: Costly

    shared = Costly()
    assert Holder(shared) == Holder(shared)

from datetime import UTC, datetime

from heatquiz.store.classwork import Classwork, Receipt
from tests.course.results import result


def test_a_hand_in_is_kept_once(store):
    records = Classwork(store.database, "week-3")
    receipt = Receipt("abc", "ada", datetime(2027, 2, 1, tzinfo=UTC), "in/\udcffada.json")
    assert (records.keep(receipt, "first"), records.keep(receipt, "second")) == (True, False)
    assert (records.receipts(), records.content(receipt)) == ([receipt], "first")


def test_new_results_replace_those_of_their_assignment_only(store):
    third, fourth = Classwork(store.database, "week-3"), Classwork(store.database, "week-4")
    third.replace_results([result("ada", 0, 0), result("cy", 2, 2)])
    fourth.replace_results([result("ada", 1)])
    new = [result("ada", 2, 1 / 3, 0, mistakes=("sign",), text="\x00"), result("Bob", 0, 0, 0)]
    third.replace_results(new)
    assert (third.results(), fourth.results()) == (new, [result("ada", 1)])

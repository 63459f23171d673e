from dataclasses import replace

import pytest
from sqlalchemy import event

from heatquiz.store.log import Store
from tests.store.attempts import attempt


def test_an_attempt_comes_back_unchanged_after_a_restart(location):
    saved = attempt(seed=-(10**30), mistake="sign", try_limit=3, assignment_id="week-3", score=0.1)
    with Store(location) as store:
        store.append([saved])
    with Store(location) as store:
        assert list(store.log("ada")) == [saved]


def test_the_default_is_one_file_in_the_users_folder_without_wal(private_home):
    with Store() as store:
        store.append([attempt()])
        assert [file.name for file in private_home.iterdir()] == ["progress.db"]
    assert (private_home / "progress.db").read_bytes()[18:20] == b"\x01\x01"


def test_any_typed_text_is_kept_exactly(store):
    texts = ["a\x00b", "\ud800 \udcff", "\ufdd00041", "'); DROP TABLE attempts;--", "%s σ\r\n😀"]
    store.append(attempt(n, text=text, student="o'\x00") for n, text in enumerate(texts))
    assert [found.text for found in store.log("o'\x00")] == texts


def test_merging_is_a_union(store):
    assert store.append([attempt(1), attempt(2), attempt(2)]) == 2
    assert store.append([replace(attempt(2), text="forged"), attempt(3)]) == 1
    assert list(store.log("ada")) == [attempt(1), attempt(2), attempt(3)]
    assert (store.count("ada"), store.count("bob")) == (3, 0)


def test_a_failed_append_adds_nothing(store):
    def interrupted():
        yield from map(attempt, range(600))
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        store.append(interrupted())
    assert store.count("ada") == 0


def test_the_cursor_finds_older_attempts_that_arrive_later(store, location):
    store.append([attempt(5), attempt(6, student="bob")])
    found, cursor = store.since("ada")
    assert found == [attempt(5)]
    assert store.since("ada", cursor) == ([], cursor)
    with Store(location) as other:
        other.append([attempt(7), attempt(1)])
    assert store.since("ada", cursor)[0] == [attempt(1), attempt(7)]


def test_queries(store):
    log = [attempt(n, variant_key=f"v{n % 2}", assignment_id=f"a{n // 5}") for n in range(10)]
    store.append([*reversed(log), attempt(4, student="bob", variant_key="v0")])
    assert store.recent("ada", 2) == [log[9], log[8]]
    assert store.recent("ada", 5, offset=8) == [log[1], log[0]]
    assert store.of_variant("ada", "v0", 2, before=log[8].order) == [log[4], log[6]]
    assert store.of_assignment("ada", "a1") == log[5:]


def test_pages_of_the_log_lose_no_attempt_with_an_equal_order(store, monkeypatch):
    monkeypatch.setattr("heatquiz.store.log._BATCH", 1)
    log = [attempt(n, order=n // 7) for n in range(100, 135)]
    store.append(log)
    assert list(store.log("ada")) == log


def test_documents(store):
    store.set_document("ada", "settings", "first")
    store.set_document("ada", "settings", "second")
    assert (store.document("ada", "settings"), store.document("bob", "settings")) == (
        "second",
        None,
    )
    store.set_document("ada", "settings", None)
    assert store.document("ada", "settings") is None


def test_the_work_of_a_query_does_not_grow_with_the_log():
    def steps_with(length):
        with Store(":memory:") as store:
            store.append(attempt(n) for n in range(length))
            cursor, steps = store.since("ada")[1], []

            @event.listens_for(store.database.engine, "checkout")
            def count_steps(connection, *_):
                connection.set_progress_handler(lambda: steps.append(1), 1)

            store.append([attempt(length)])
            store.since("ada", cursor)
            store.recent("ada", 10)
            store.of_variant("ada", "variant-3", 10)
            store.of_assignment("ada", "week-3")
            return len(steps)

    assert steps_with(2000) <= 1.05 * steps_with(100)

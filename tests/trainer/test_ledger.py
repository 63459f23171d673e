from heatquiz.game.progress import replay
from heatquiz.store.log import Store
from heatquiz.trainer.ledger import Ledger
from tests.game.logs import START
from tests.game.test_progress import busy_log


def opened(store):
    return Ledger(store, "ada", lambda: START)


def test_progress_equals_a_replay_through_restarts_and_an_import():
    home, lab = busy_log("home", 40).attempts, busy_log("lab", 20).attempts
    with Store(":memory:") as store:
        for index, attempt in enumerate(home):
            if index % 27 == 0:
                ledger = opened(store)
            ledger.record([attempt])
        assert ledger.progress() == opened(store).progress() == replay(home)
        store.append(lab)
        assert ledger.progress() == opened(store).progress() == replay(home + lab)


def test_opening_reads_only_the_attempts_that_the_cache_lacks(monkeypatch):
    attempts = busy_log("home", 60).attempts
    with Store(":memory:") as store:
        store.append(attempts[:-3])
        opened(store).progress()
        store.append(attempts[-3:])
        since, read = store.since, []

        def counted(*arguments):
            found, cursor = since(*arguments)
            read.extend(found)
            return found, cursor

        monkeypatch.setattr(store, "since", counted)
        assert opened(store).progress() == replay(attempts)
        assert read == attempts[-3:]


def test_damaged_documents_lose_no_progress():
    log = busy_log("home", 5)
    with Store(":memory:") as store:
        store.append(log.attempts)
        store.set_document("ada", "progress", "99 [1,")
        store.set_document("ada", "settings", '{"daily_goal": "x", "ascii": true, "new": 1}')
        ledger = opened(store)
        assert ledger.progress() == log.progress
        assert (ledger.settings.daily_goal, ledger.settings.ascii) == (5, True)

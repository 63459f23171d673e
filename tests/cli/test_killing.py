import json
import os
import signal
import subprocess
import sys

import pytest

from tests.cli.killing import KILLS, KILLS_PER_DATABASE
from tests.cli.running import ROOT, rows

pytestmark = pytest.mark.usefixtures("small_bank")


@pytest.mark.skipif(not hasattr(os, "fork"), reason="the trainers are forked")
def test_every_verdict_that_was_shown_outlives_a_kill(room):
    command = [sys.executable, "-m", "tests.cli.killing"]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    deaths = json.loads(subprocess.check_output(command, env=environment))

    assert len(deaths) == KILLS == 200
    # A trainer that could not open what the last one left would have ended by itself.
    assert {(each["status"], each["integrity"]) for each in deaths} == {(-signal.SIGKILL, "ok")}
    assert sum(len(each["shown"]) for each in deaths) > KILLS / 2
    for database, first in enumerate(range(0, KILLS, KILLS_PER_DATABASE)):
        shown = set()
        for death in deaths[first : first + KILLS_PER_DATABASE]:
            shown.update(death["shown"])
            assert shown <= set(death["kept"])
        assert shown <= {row["answer"] for row in rows("--db", f"{database}.db", "export")}

"""Kills the line-mode trainer at random moments, and prints what each death left behind.

Run as a program of its own. It imports everything once and forks each trainer, which saves the
second that a new interpreter would take to start.
"""

import json
import os
import re
import signal
import sqlite3
import sys
import time
from contextlib import closing
from random import Random

from heatquiz.cli import main
from tests.cli.running import run

KILLS, KILLS_PER_DATABASE = 200, 10


def fork_trainer(database, answers):
    """The process, its output, and its input, which is kept open so that it never ends."""
    (their_input, our_input), (our_output, their_output) = os.pipe(), os.pipe()
    os.write(our_input, "".join(f"{answer}\n" for answer in answers).encode())
    if (process := os.fork()) == 0:
        try:
            os.dup2(their_input, 0)
            os.dup2(their_output, 1)
            # As on a terminal, each line is seen as soon as it is printed.
            sys.stdout.reconfigure(line_buffering=True)
            main(["--db", database, "practice", "plate.toml", "--plain"])
        finally:
            os._exit(1)
    os.close(their_input)
    os.close(their_output)
    return process, os.fdopen(our_output, "rb"), our_input


def kill_once(database, answers, verdicts, pause):
    process, output, our_input = fork_trainer(database, answers)
    with output:
        seen = b""
        while seen.count(b"Read as") < verdicts and (line := output.readline()):
            seen += line
        time.sleep(pause)
        os.kill(process, signal.SIGKILL)
        status = os.waitstatus_to_exitcode(os.waitpid(process, 0)[1])
        seen += output.read()
    os.close(our_input)
    with closing(sqlite3.connect(database)) as connection:
        integrity = connection.execute("PRAGMA integrity_check").fetchone()[0]
        has_log = connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'attempts'")
        stored = connection.execute("SELECT text FROM attempts") if has_log.fetchone() else []
        kept = [text for (text,) in stored]
    shown = re.findall(r"Read as: (\d+)", seen.decode())
    return {"status": status, "integrity": integrity, "shown": shown, "kept": kept}


def deaths():
    words = ("practice", "plate.toml", "--plain")
    run("--db", "warm.db", *words, typed=["1"])
    began = time.perf_counter()
    run("--db", "timed.db", *words, typed=["1", "2"])
    whole_run, chance = time.perf_counter() - began, Random(7)
    for number in range(KILLS):
        answers = range(1000 + 20 * number, 1020 + 20 * number)
        database, is_old = divmod(number, KILLS_PER_DATABASE)
        # With no verdict to wait for, the kill falls in start-up or in creating the database.
        verdicts = chance.choice([0, 1, 1, 2]) if is_old else 0
        pause = chance.uniform(0, whole_run / (3 if verdicts else 1))
        yield kill_once(f"{database}.db", answers, verdicts, pause)


if __name__ == "__main__":
    print(json.dumps(list(deaths())))

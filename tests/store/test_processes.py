import json
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

from heatquiz.store.log import Store

WRITER = """
import json, sys
from heatquiz.store.log import Store
from tests.store.attempts import attempt

print("ready", flush=True)
first = int(input())
seen, cursor = [], 0
with Store(sys.argv[1], patience=60) as store:
    for number in range(first, first + 15):
        store.append([attempt(number)])
        found, cursor = store.since("ada", cursor)
        seen += [each.id for each in found]
assert "alembic" not in sys.modules
print(json.dumps([seen, cursor]))
"""


def test_eight_processes_create_and_write_one_database(location):
    with ExitStack() as stack:
        writers = [
            stack.enter_context(
                subprocess.Popen(
                    [sys.executable, "-c", WRITER, location],
                    cwd=Path(__file__).parents[2],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    encoding="utf-8",
                )
            )
            for _ in range(8)
        ]
        assert [writer.stdout.readline() for writer in writers] == ["ready\n"] * 8
        for index, writer in enumerate(writers):
            print(15 * index, file=writer.stdin, flush=True)
        reports = [json.loads(writer.communicate()[0]) for writer in writers]

    everything = sorted(f"attempt-{number}" for number in range(120))
    with Store(location) as store:
        assert sorted(each.id for each in store.log("ada")) == everything
        # No writer's cursor skipped an attempt that another was still committing.
        for seen, cursor in reports:
            assert sorted(seen + [each.id for each in store.since("ada", cursor)[0]]) == everything

"""The main path on a console that is not UTF-8, and with nothing that only Unix has."""

import json
import os
import subprocess
import sys

import pytest

from tests.cli.running import ROOT
from tests.limits.fuzzing import KEPT

# One process for all the commands, since starting one takes longer than running them.
SCRIPT = """
import json, os, signal, sys, warnings
for module in ("fcntl", "termios", "pwd", "grp", "resource", "readline"):
    sys.modules[module] = None
for name in ("fork", "register_at_fork", "sched_getaffinity", "mkfifo", "fchmod"):
    if hasattr(os, name):
        delattr(os, name)
warnings.filterwarnings("error", category=EncodingWarning, module="heatquiz")
from heatquiz.cli import main
for words in json.loads(sys.argv[1]):
    assert not main(words, standalone_mode=False), words
"""


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_every_command_works(tmp_path, encoding):
    week = str(KEPT / "assignment.toml")
    (tmp_path / "roster.csv").write_text("id,name\nada,Ada\nli,李 Łoś\n", encoding="utf-8")
    commands = [
        ["assignment", week, "--plain"],
        ["hand-in", week, "-o", "in.json"],
        ["collect", week, "in.json"],
        ["gradebook", week, "--roster", "roster.csv", "-o", "scores.csv"],
        ["report", week],
        ["worksheet", week, "--roster", "roster.csv"],
        ["export", "-o", "log.json"],
        ["import", "log.json"],
        ["stats"],
        ["lesson", "blackbody"],
        ["new", "mine.toml"],
        ["check", "mine.toml", "--variants", "2"],
        ["show", str(KEPT / "cupola.toml"), "--solution"],
    ]
    old_console = {"PYTHONIOENCODING": encoding, "LC_ALL": "C", "PYTHONCOERCECLOCALE": "0"}
    ended = subprocess.run(
        [sys.executable, "-Xutf8=0", "-Xwarn_default_encoding", "-c", SCRIPT, json.dumps(commands)],
        input=b"\xff\x81\n0.25\n",
        capture_output=True,
        cwd=tmp_path,
        env=os.environ | old_console | {"PYTHONPATH": str(ROOT), "HEATQUIZ_STUDENT": "ada"},
    )
    assert ended.returncode == 0, ended.stderr.decode(encoding)
    shown = ended.stdout.decode(encoding)
    assert "Correct." in shown
    assert "sigma" in shown
    assert "李 Łoś" in (tmp_path / "scores.csv").read_text(encoding="utf-8")

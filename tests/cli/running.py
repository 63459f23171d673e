"""Runs commands as a user would, in this process or in one of their own."""

import csv
import io
import json
import os
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner

from heatquiz.cli import main
from tests.course.classroom import SIGMA

ROOT = Path(__file__).parents[2]
SAMPLES = ROOT / "tests" / "samples"


def manual(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def run(*words, typed=(), status=0, charset="utf-8"):
    """`typed` is a list of lines, or bytes."""
    lines = typed if isinstance(typed, bytes) else "".join(f"{line}\n" for line in typed)
    runner = CliRunner(charset=charset)
    result = runner.invoke(main, list(map(str, words)), input=lines, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def prose(result):
    """The output, wherever its lines were folded."""
    return " ".join(result.stdout.split())


def data(*words, **options):
    return json.loads(run(*words, **options).stdout)


def rows(*words):
    return list(csv.DictReader(io.StringIO(run(*words).stdout)))


def start(*words, **streams):
    command = [sys.executable, "-m", "heatquiz", *map(str, words)]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    return subprocess.Popen(command, env=environment, **pipes | streams)


def plate_keys(given):
    """The flux and the power of the classroom's plate, apart from the engine."""
    flux = SIGMA * (given["T"] + 273.15) ** 4
    return f"{flux:.5g}", f"{flux * given['A'] / 1000:.5g} kW"

"""Exit statuses, messages, and what happens around a command."""

import os
import signal
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from heatquiz.cli import main, terminal
from tests.cli.running import ROOT, SAMPLES, run, start

pytestmark = pytest.mark.usefixtures("small_bank")

CUPOLA = SAMPLES / "cupola.toml"
on_unix = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("show sample-cupol", 1, "did you mean sample-cupola?"),
        ("show gone.toml", 1, "no such file"),
        ("--bank gone list", 1, "is not a folder"),
        ("list shield", 1, "did you mean shields?"),
        ("lesson shield", 1, "did you mean shields?"),
        ("practice shield --plain", 1, "Did you mean 'shields'?"),
        ("assignment gone.toml --plain", 1, "no such file"),
        ("import gone.json", 1, "no such file"),
        ("--db week.toml stats", 1, "damaged"),
        ("gradebook week.toml", 1, "heatquiz collect week.toml"),
        ("report plate.toml", 1, "this is a template"),
        ("export -o gone/log.csv", 1, "folder does not exist"),
        ("hand-in week.toml -o week.toml", 1, "this is an input"),
        ("hand-in week.toml -o plate.toml", 1, "this is an input"),
        ("worksheet week.toml -o plate.toml", 1, "this is an input"),
        ("export-questions shields week.toml -n 1 -o week.toml", 1, "this is an input"),
        ("shwo", 2, "Did you mean 'show'?"),
        ("show", 2, "TEMPLATE"),
        ("show plate.toml --set T", 2, "NAME=VALUE"),
        ("show plate.toml --set T=1,5", 2, "plain number"),
        ("show plate.toml --set T=nan", 2, "plain number"),
        ("show plate.toml --set X=1", 2, "no given 'X'"),
        ("grade plate.toml", 2, "--answer"),
        ("grade plate.toml --answer x=1", 2, "its parts are flux, power"),
        ("grade plate.toml --answer flux=1 --answer flux=2", 2, "twice"),
        ("grade plate.toml --batch", 2, "each line"),
        ("practice --count 0", 2, "--count"),
        ("practice shields --mode exam", 2, "give no topic"),
        ("export --format pdf", 2, "xlsx"),
        ("--student= stats", 2, "an id has"),
    ],
)
def test_a_fault_gets_its_status_and_one_message(room, line, status, message):
    result = run(*line.split(), status=status)
    assert message in result.stderr
    assert result.stderr.count("Error:") == 1
    assert result.stdout == ""


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("stats", 0),
        ("export", 0),
        ("hand-in week.toml -o -", 0),
        ("collect week.toml", 0),
        ("gradebook week.toml", 1),
        ("report week.toml", 1),
    ],
)
def test_a_command_that_only_reads_creates_no_database(room, location, line, status):
    for absent in (location, "mistyped/class.db"):
        said = [run("--db", absent, *line.split(), status=status).stderr for _ in range(2)]
        assert all("There is no database at" in each for each in said)
    assert not [*Path().glob("mistyped"), *Path().glob("*.db")]


def test_no_output_replaces_a_database():
    run("--db", "own.db", "practice", "sample-shield", "--plain", typed=[":giveup"])
    assert "or a database" in run("--db", "own.db", "export", "-o", "own.db", status=1).stderr
    assert "gave-up" in run("--db", "own.db", "export").stdout


@pytest.mark.parametrize("before", ["", "stats", "show", "collect week.toml", "export --format"])
def test_an_address_in_the_wrong_place_does_not_show_its_password(room, before):
    status = 1 if before in ("show", "collect week.toml") else 2
    address = "postgresql://ada:opensesame@localhost/marks"
    assert "opensesame" not in run(*before.split(), address, status=status).output


def test_even_a_fault_of_ours_shows_no_traceback(monkeypatch):
    monkeypatch.setattr("heatquiz.exercise.variant.draw", lambda *_: 1 / 0)
    assert run("show", CUPOLA, status=1).stderr.count("\n") == 1


def test_help_and_version():
    listed = run("--help").stdout
    for name in main.list_commands(None):
        assert f"\n  {name} " in listed
        assert f"heatquiz {name}" in run(name, "-h").stdout
    assert run("--version").stdout == f"heatquiz {version('heatquiz')}\n"


def test_the_app_is_opened_before_anything_is_loaded(monkeypatch, private_home):
    opened = []

    def run_app(open_trainer, start, ascii):
        assert not private_home.exists()
        opened.append((start(open_trainer()).next().variant.seed, ascii))

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(terminal, "is_interactive", lambda: True)
    monkeypatch.setattr("heatquiz.tui.app.run_app", run_app)
    run("--ascii", "practice", "sample-shield", "--seed", 12)
    assert opened == [(12, True)]


def test_headless_commands_never_import_textual(room):
    script = """
import sys
from heatquiz.cli import main

def run(line):
    assert not main(line.split(), standalone_mode=False)

run("--help")
assert not {"numpy", "scipy", "sqlalchemy", "pydantic", "rich"} & set(sys.modules)
for line in sys.argv[1:]:
    run(line)
assert "textual" not in sys.modules
"""
    lines = [
        *("list", "show plate.toml --solution", "grade plate.toml --answer flux=1", "lesson"),
        *("practice plate.toml --plain", "assignment week.toml --plain", "stats", "schema"),
        *("export -o log.json", "import log.json", "hand-in week.toml -o inbox/ada.json"),
        *("collect week.toml inbox", "gradebook week.toml -o marks.xlsx", "report week.toml"),
        *("worksheet week.toml", "export-questions week.toml", "check plate.toml --variants 2"),
    ]
    ended = subprocess.run([sys.executable, "-c", script, *lines], input=b"", capture_output=True)
    assert ended.returncode == 0, ended.stderr.decode()


@on_unix
def test_ctrl_c_ends_quietly(room, request):
    # A background job ignores SIGINT, and would pass that on to the trainer.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, before))
    with start("practice", "plate.toml", "--plain") as trainer:
        while trainer.stdout.read(1) != b"?":
            assert trainer.poll() is None
        trainer.send_signal(signal.SIGINT)
        assert (trainer.wait(30), trainer.stderr.read()) == (130, b"")


@on_unix
@pytest.mark.parametrize("words", [("lesson", "shields"), ("--help",)])
def test_a_closed_pipe_ends_quietly(words):
    reading, writing = os.pipe()
    os.close(reading)
    with start(*words, stdout=writing) as command:
        os.close(writing)
        assert (command.wait(), command.stderr.read()) == (141, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_output_is_one_message():
    with Path("/dev/full").open("wb") as full, start("lesson", stdout=full) as command:
        assert (command.wait(), command.stderr.read().count(b"\n")) == (1, 1)


def test_only_a_terminal_gets_a_progress_bar(capsys, monkeypatch):
    for is_terminal in (False, True):
        monkeypatch.setenv("TERM", "xterm")
        monkeypatch.setattr(sys.stderr, "isatty", lambda answer=is_terminal: answer)
        with terminal.tracking() as track:
            assert list(track(iter("abc"), "Marking", 3)) == ["a", "b", "c"]
        assert ("Marking" in capsys.readouterr().err) == is_terminal


def test_the_launcher_takes_no_module_from_the_current_folder():
    Path("random.py").write_text("raise SystemExit('my own')", encoding="utf-8")
    script = f"""
import runpy, sys
main = runpy.run_path({str(ROOT / "run.py")!r})["main"]
main.__globals__.update(install=lambda extra: None, PYTHON=sys.executable)
sys.exit(main(["stats"]))
"""
    ended = subprocess.run([sys.executable, "-P", "-c", script], capture_output=True)
    assert ended.returncode == 0 and b"level 1" in ended.stdout, ended.stderr

"""Sets HeatQuiz up in a virtual environment beside this file, and runs it.

    python3 run.py              opens the app
    python3 run.py test         runs the tests; further arguments go to pytest
    python3 run.py COMMAND ...  is `heatquiz COMMAND ...`

It needs nothing but Python, and installs again only when pyproject.toml has changed.
"""

import hashlib
import os
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = Path(os.environ.get("HEATQUIZ_VENV") or ROOT / ".venv")
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extra: str) -> None:
    project = (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)
    stamp = f"installed-{hashlib.sha256(project).hexdigest()[:12]}"
    if (VENV / f"{stamp}{extra}").exists() and PYTHON.exists():
        return
    what = "the tests" if extra else "HeatQuiz"
    print(f"Setting up {what}. This takes a minute, the first time only.", file=sys.stderr)
    if subprocess.call([sys.executable, "-m", "venv", str(VENV)]):
        sys.exit("Python could not make a virtual environment. On Debian, install python3-venv.")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", f".{extra}"], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; see above. Check the network, and run this again.")
    # pip compiles the libraries, but not a checkout. Otherwise the first start would, if allowed.
    subprocess.call([str(PYTHON), "-m", "compileall", "-qq", str(ROOT / "heatquiz")])
    for done in ("", extra):
        (VENV / f"{stamp}{done}").touch()


def main(arguments: list) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this file is what an older Python starts)
        sys.exit("HeatQuiz needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        install("[test]")
        command, folder = ["pytest", "-q", "-n", "auto", *arguments[1:]], ROOT
    else:
        install("")
        command, folder = ["heatquiz", *arguments], None
    # Without -P, a student's own random.py in the current folder would replace Python's.
    with subprocess.Popen([str(PYTHON), "-P", "-m", *command], cwd=folder) as child:
        # Ctrl+C reaches the child too, which ends in its own time.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        return child.wait()


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)

"""Timing real processes: on a pseudo-terminal by what they write to it, or else to their end."""

import multiprocessing
import os
import pty
import re
import select
import subprocess
import sys
import sysconfig
import termios
import time
from dataclasses import dataclass
from pathlib import Path

HEATQUIZ = Path(sysconfig.get_path("scripts")) / "heatquiz"
FIRST_FRAME, HOME, EXERCISE = "Quit", "Enter ▸", "Check"
"""Text that is first written with the first frame, the course map, and an open question."""
REPEATS = 9
_ROWS, _COLUMNS = 24, 80
_PATIENCE = 120
_ESCAPES = re.compile(r"\x1b\[[0-9;?<>$]*[a-zA-Z]")


class Terminal:
    def __init__(self, *command, home=None):
        self._screen, inside = pty.openpty()
        termios.tcsetwinsize(inside, (_ROWS, _COLUMNS))
        environment = os.environ | {"TERM": "xterm-256color", "PYTHONUTF8": "1"}
        if home:
            environment["HEATQUIZ_HOME"] = str(home)
        self._written, self._since = b"", time.perf_counter()
        self._process = subprocess.Popen(
            command, stdin=inside, stdout=inside, stderr=inside, env=environment
        )
        os.close(inside)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self._process.kill()
        self._process.wait()
        os.close(self._screen)

    def type(self, text):
        self._written, self._since = b"", time.perf_counter()
        os.write(self._screen, text.encode())

    def seconds_until(self, text):
        """From the start, or the last keys, until this text has been written."""
        while text not in (written := _ESCAPES.sub("", self._written.decode(errors="replace"))):
            if not self._read(_PATIENCE):
                raise RuntimeError(f"{text!r} was never shown, but: {written[-2000:]}")
        return time.perf_counter() - self._since

    def wait_until_silent(self, seconds):
        while self._read(seconds):
            pass

    def wait_until_ended(self):
        while self._read(_PATIENCE):
            self._written = self._written[-20_000:]
        if self._process.wait(_PATIENCE):
            raise RuntimeError(_ESCAPES.sub("", self._written.decode(errors="replace")))

    def _read(self, seconds):
        if not select.select([self._screen], [], [], seconds)[0]:
            return False
        try:
            more = os.read(self._screen, 1 << 16)
        except OSError:  # Linux says so when the process has ended.
            return False
        self._written += more
        return bool(more)


def seconds_to_show(text, *command, home=None):
    with Terminal(*command, home=home) as terminal:
        return terminal.seconds_until(text)


@dataclass(frozen=True)
class Usage:
    seconds: float
    cpu: float
    megabytes: float


def run(*command):
    """What a command with no terminal uses, with the processes that it starts."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, used = os.wait4(process.pid, 0)
    assert status == 0, command
    peak = used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Usage(time.perf_counter() - start, used.ru_utime + used.ru_stime, peak)


def in_turns(*timers, repeats=REPEATS):
    """The times of each. They take turns, to meet the same load; a first round fills caches."""
    rounds = [[timer() for timer in timers] for _ in range(repeats + 1)]
    return list(zip(*rounds[1:], strict=True))


def forked(job, *arguments):
    def send():
        sender.send(job(*arguments))

    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.get_context("fork").Process(target=send)
    process.start()
    sender.close()
    result = receiver.recv()
    process.join()
    return result

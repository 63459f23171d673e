"""Checks the data of a file against a model, and words the findings for the user."""

from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from heatquiz.files.reading import FileError
from heatquiz.files.text import one_line

FORMAT = 1
_OTHER_COMMANDS = {
    "hand-in": "this is a hand-in; `heatquiz collect` reads it",
    "log": "this is an export of progress; `heatquiz import` reads it",
}


def envelope(kind: str) -> dict[str, Any]:
    """The keys that start each JSON file that HeatQuiz writes."""
    return {"heatquiz": kind, "format": FORMAT}


def check_envelope(path: Path, data: Any, kind: str, command: str) -> None:
    """Refuses data that `command` did not write, or that a later version wrote."""
    found = data.get("heatquiz") if isinstance(data, dict) else None
    if found != kind:
        unknown = f"this file was not written by `{command}`; is it the right one?"
        raise FileError(path, _OTHER_COMMANDS.get(str(found), unknown))
    stated = data.get("format")
    if not isinstance(stated, int) or stated < FORMAT:
        raise FileError(path, "the number of its format is missing or damaged; get a fresh copy")
    if stated > FORMAT:
        raise FileError(path, "this file is in a format of a newer HeatQuiz; upgrade to read it")


def findings(error: ValidationError, known_keys: Iterable[str] = ()) -> list[str]:
    """Each as "exercise 2, points: what is wrong"."""
    worded = []
    for finding in error.errors(include_url=False, include_input=False):
        steps = [
            f" {step + 1}" if isinstance(step, int) else f", {step}" for step in finding["loc"]
        ]
        what = finding["msg"].removeprefix("Value error, ").replace("Input should", "should")
        if finding["type"] == "missing":
            what = "is missing; add it"
        elif finding["type"] in ("greater_than_equal", "less_than_equal"):
            what += "; correct it"
        elif finding["type"] in ("int_type", "float_type"):
            what += ", without quotes"
        elif finding["type"] == "extra_forbidden":
            near = get_close_matches(str(finding["loc"][-1]).lower(), list(known_keys), n=1)
            what = "unknown key; " + (f"did you mean `{near[0]}`?" if near else "remove it")
        place = one_line("".join(steps).removeprefix(", "))
        worded.append(f"{place}: {one_line(what, 200)}" if place else one_line(what, 200))
    return worded

"""Makes text from a stranger safe to show."""

import re

_ESCAPE_SEQUENCE = re.compile(
    r"(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]"  # colours and cursor movement
    # Titles and links. Each ends at the start of the next, or a run of starts would take hours.
    r"|(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\x90\x98\x9c-\x9f\n]*(?:\x07|\x1b\\|\x9c)"
    r"|\x1b[ -/]*[0-~]"
)
_INVISIBLE = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f"  # control characters
    r"\u202a-\u202e\u2066-\u2069"  # these reverse the text that follows them
    r"\ud800-\udfff\ufffe\uffff]"  # no encoding or XML file can hold these
)


def printable(text: str) -> str:
    """`text` without escape sequences or control characters. Newlines stay; a tab is a space."""
    return _INVISIBLE.sub("", _ESCAPE_SEQUENCE.sub("", text)).replace("\t", " ")


def one_line(text: str, width: int = 80) -> str:
    """`text` as one printable line of at most `width` characters, to quote in a message."""
    line = " ".join(printable(text).split())
    return line if len(line) <= width else line[: width - 1] + "…"

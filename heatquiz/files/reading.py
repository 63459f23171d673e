"""The one place that reads and decodes the files that people save."""

import codecs
import json
import re
import stat
import tomllib
from pathlib import Path
from typing import Any

from heatquiz.errors import HeatQuizError
from heatquiz.files.text import one_line

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY = re.compile(r"[\x00-\x06]")
# Read as Windows-1252, these would be garbled: common signs in UTF-8, and words of other scripts.
_NOT_WESTERN = re.compile(
    rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\x88]|[\xc0-\xff]{4}|[\x81-\x83].\x83"
    rb"|[\xa1-\xff]{5}|\xa1[\xc6\xe3][CF]\b"  # Chinese and Korean words, and their degree signs
)
_TOML_PLACE = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)$")
_ENOUGH_TO_TELL = 100_000
_DOS_END_OF_FILE = "\x1a"
_MOST_JSON_ITEMS = 12_000_000


class FileError(HeatQuizError):
    """A file cannot be used. `reason` is the message without the place; `line` counts from 1."""

    def __init__(self, path: Path, reason: str, line: int | None = None) -> None:
        super().__init__(path, reason, line)
        self.path = path
        self.reason = reason
        self.line = line

    def __str__(self) -> str:
        name = one_line(str(self.path), 500)
        return f"{name}:{self.line}: {self.reason}" if self.line else f"{name}: {self.reason}"


def read_bytes(path: Path, limit_bytes: int) -> bytes:
    """The content of a regular file of at most `limit_bytes`."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise FileError(path, "this is a folder; name a file in it")
        # Reading a pipe or a device could wait for ever.
        if not stat.S_ISREG(status.st_mode):
            raise FileError(path, "this is not a regular file; save the content to a file first")
        if status.st_size > limit_bytes:
            raise _too_large(path, limit_bytes)
        with path.open("rb") as file:
            content = file.read(status.st_size + 1)
            if len(content) > status.st_size:
                content += file.read(limit_bytes + 1 - len(content))
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise FileError(path, "there is no such file; check its name and folder") from None
    except OSError as error:
        reason = f"the file cannot be read ({error.strerror}); check its permissions"
        raise FileError(path, reason) from None
    if len(content) > limit_bytes:
        raise _too_large(path, limit_bytes)
    return content


def read_text(path: Path, limit_bytes: int) -> str:
    """The text of a file in UTF-8, UTF-16 or Windows-1252, with every line ending as `\\n`."""
    content = read_bytes(path, limit_bytes)
    try:
        text = _decode(path, content)
    except UnicodeError:
        text = None
    if text is None or _BINARY.search(text):
        raise FileError(path, "this is not a text file, or it is damaged; save it as UTF-8 text")
    text = text.lstrip("\ufeff").removesuffix(_DOS_END_OF_FILE)
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def read_toml(path: Path, limit_bytes: int) -> tuple[dict[str, Any], str]:
    """The data of a TOML file, and its text."""
    text = read_text(path, limit_bytes)
    _refuse_long_keys(path, text)
    try:
        return tomllib.loads(text), text
    except tomllib.TOMLDecodeError as error:
        raise _toml_error(path, text, str(error)) from None
    except RecursionError:
        raise FileError(path, "lists or tables are nested too deeply; flatten them") from None
    except ValueError:
        raise FileError(path, "a number has too many digits; shorten it") from None


def read_json(path: Path, limit_bytes: int) -> Any:
    """The data of a JSON file that HeatQuiz wrote."""
    text = read_text(path, limit_bytes)
    reason = "the file is damaged or is not JSON; get a fresh copy"
    # An empty list takes three bytes in the file and eighty in memory.
    if text.count(",") + 4 * (text.count("[") + text.count("{")) > _MOST_JSON_ITEMS:
        raise FileError(path, "the file holds too many items; is it the right file?")
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise FileError(path, reason, error.lineno) from None
    except (RecursionError, ValueError):
        raise FileError(path, reason) from None
    except MemoryError:
        raise FileError(path, "there is not enough memory to read this file") from None


def _too_large(path: Path, limit_bytes: int) -> FileError:
    size = f"{limit_bytes / 1e6:.3g} MB" if limit_bytes >= 1e6 else f"{limit_bytes / 1e3:.3g} kB"
    return FileError(path, f"the file is too large (the limit is {size}); is it the right file?")


def _decode(path: Path, content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    # Latin text in UTF-16 has a zero in nearly every other byte.
    start = content[:_ENOUGH_TO_TELL]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8:
        return content.decode("utf-16-le" if odd > even else "utf-16-be")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError as error:
        text = content.decode("cp1252")
        if _NOT_WESTERN.search(content):
            reason = "the text is in an unknown encoding, or mixes two; save it as UTF-8"
            raise FileError(path, reason, content.count(b"\n", 0, error.start) + 1) from None
        return text


def _refuse_long_keys(path: Path, text: str) -> None:
    """The time and memory that tomllib needs grow with the square of a dotted key's length."""
    dotted = re.compile(r"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\]|\\.)*+"|'[^']*+')[ \t]*+){50}""")
    for number, line in enumerate(text.split("\n"), start=1):
        if line.count(".") >= 50 and dotted.search(line):
            raise FileError(path, "tables are nested too deeply; flatten them", number)


def _toml_error(path: Path, text: str, message: str) -> FileError:
    place = _TOML_PLACE.search(message)
    lines = text.rstrip("\n").split("\n")
    line = min(int(place[1]), len(lines)) if place and place[1] else len(lines)
    what = one_line(_TOML_PLACE.sub("", message), 120)
    if re.search("=\\s*[“”„‘’]", lines[line - 1]):
        advice = 'replace the curly quotes by straight ones (")'
    elif lines[line - 1].startswith("```"):
        advice = "remove the lines of backticks that came with the copied text"
    elif "\\" in what:
        advice = "put text with a backslash in single quotes, or double the backslash"
    elif re.search(r"=\s*-?\d+,\d", lines[line - 1]):
        advice = "write numbers with a decimal point"
    elif "\xa0" in lines[line - 1]:
        advice = "replace the no-break space by a plain one"
    else:
        advice = "check the quotes, brackets and commas, and that no key comes twice"
    return FileError(path, f"this is not valid TOML ({what}); {advice}", line)

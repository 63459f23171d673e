"""Small files that would unpack, parse or clean into far too much."""

import struct
import tracemalloc
import zipfile
import zlib
from pathlib import Path

import pytest

from heatquiz.course.roster.reading import read_roster
from heatquiz.files.reading import FileError, read_json
from heatquiz.files.text import printable
from tests.cli.running import run
from tests.limits.fuzzing import workbook_members

pytestmark = pytest.mark.usefixtures("small_bank")
STYLES, STRINGS = "xl/styles.xml", "xl/sharedStrings.xml"


def workbook(member, old, new, method=zipfile.ZIP_DEFLATED):
    """A roster of one student, whose changed member comes last."""
    members = dict(workbook_members())
    assert old in members[member]
    members[member] = members.pop(member).replace(old, new, 1)
    with zipfile.ZipFile("roster.xlsx", "w", method) as archive:
        for name, xml in members.items():
            archive.writestr(name, xml)
    return Path("roster.xlsx")


def test_a_workbook_that_understates_its_size_is_not_unpacked_whole():
    path = workbook(STYLES, "</styleSheet>", "</styleSheet>" + " " * 60_000_000)
    content, honest = bytearray(path.read_bytes()), workbook_members()[STYLES].encode()
    entry = content.rindex(b"PK\x01\x02")
    struct.pack_into("<I", content, entry + 16, zlib.crc32(honest))
    struct.pack_into("<I", content, entry + 24, len(honest))
    path.write_bytes(content)
    read_roster(path)
    tracemalloc.start()
    people = read_roster(path).people
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert [person.name for person in people] == ["Ada"]
    assert peak < 60_000_000


@pytest.mark.parametrize(
    ("member", "old", "new", "times", "reason"),
    [
        (STRINGS, "Ada", "A", 21_000_000, "too large"),
        (STRINGS, "<si>", "<si/>", 2_000_000, "too large"),
        (STYLES, "<cellXfs", "<xf/>", 200_000, "too large"),
        (STRINGS, "<sst", '<!DOCTYPE sst [<!ENTITY a "b">]>', 1, "entities"),
    ],
)
def test_a_workbook_that_holds_too_much(member, old, new, times, reason):
    with pytest.raises(FileError, match=reason):
        read_roster(workbook(member, old, new * times + old))


def test_a_workbook_in_a_compression_that_cannot_be_bounded():
    with pytest.raises(FileError, match="compression"):
        read_roster(workbook(STRINGS, "Ada", "Ada", zipfile.ZIP_BZIP2))


def test_json_of_empty_lists():
    Path("log.json").write_text("[" + "[]," * 3_000_000 + "[]]", encoding="utf-8")
    with pytest.raises(FileError, match="too many items"):
        read_json(Path("log.json"), 10**8)


def test_a_run_of_escape_sequences_that_never_end():
    assert printable("\x9da" * 200_000) == "a" * 200_000


def test_a_name_that_starts_with_a_tilde_is_a_name():
    assert "no such file" in run("show", "~no-one.toml", status=1).stderr
    run("--db", "~no-one.db", "export", "-o", "~no-one.csv")
    assert Path("~no-one.csv").is_file()

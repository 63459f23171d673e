import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from heatquiz.files.text import one_line, printable


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("σ·T⁴ [K]\nnext", "σ·T⁴ [K]\nnext"),
        ("\x1b[31mred\x1b[0m", "red"),
        ("a\x1b]0;title\x07b", "ab"),
        ("a\x9b2Jb\x1bc", "ab"),
        ("a\r\x08\x00\u202e\ud800b\tc", "ab c"),
    ],
)
def test_printable(text, shown):
    assert printable(text) == shown


@given(st.text(st.sampled_from("\x1b[]0;m\x07\x9b\\a\n")))
def test_no_control_character_survives(text):
    assert {c for c in printable(text) if unicodedata.category(c) == "Cc"} <= {"\n"}


def test_one_line_is_short():
    assert one_line("first\nsecond line", 10) == "first sec…"

import tomllib

import pytest

from heatquiz.files.toml_lines import KeyLines
from heatquiz.resources import DATA, QUESTION_BANK

TEXT = '''\
title = "a # [not] = a key"   # nor [this]
text = """
[looks.like]
a = "table" \\"""
"""
when = 1979-05-27 07:32:00
list = [
  'x',  # one
  { deep = [1,
    2] },
]
[surface."a b"]
dotted . key = 1
[[part]]
id = 1
[[part.option]]
[[part]]
[[part.option]]
[[part.option]]
text = \'\'\'x\'\'\'\'
'''


@pytest.mark.parametrize(
    ("where", "line"),
    [
        (("title",), 1),
        (("when",), 6),
        (("looks",), 1),
        (("list", 0), 8),
        (("list", 1, "deep", 1), 10),
        (("surface", "a b", "dotted", "key"), 13),
        (("surface", "a b", "missing"), 12),
        (("part", 0, "id"), 15),
        (("part", 1), 17),
        (("part", 1, "option", 1, "text"), 20),
    ],
)
def test_a_key_is_found_on_its_line(where, line):
    assert tomllib.loads(TEXT)
    assert KeyLines(TEXT).line_of(where) == line


def places(node, where=()):
    if isinstance(node, dict | list):
        for step, inner in node.items() if isinstance(node, dict) else enumerate(node):
            yield (*where, step)
            yield from places(inner, (*where, step))


def test_every_key_that_tomllib_reads_in_the_bundled_files_is_on_the_line_found():
    for path in (*DATA.rglob("*.toml"), *QUESTION_BANK.rglob("*.toml")):
        text = path.read_text(encoding="utf-8")
        lines, written = KeyLines(text), text.split("\n")
        for where in places(tomllib.loads(text)):
            if isinstance(where[-1], str):
                assert where[-1] in written[lines.line_of(where) - 1], (path, where)

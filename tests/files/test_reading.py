import os
import pickle

import pytest

from heatquiz.files.reading import FileError, read_json, read_text, read_toml

TEXT = 'title = "Kühler at 150 °C, 2 m²"\nstars = 2\n'


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "saved.toml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_text_reads_the_same_however_it_was_saved(saved, encoding, ending):
    assert read_text(saved(TEXT.replace("\n", ending).encode(encoding)), 1000) == TEXT


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"PK\x03\x04\x14\x00rest of an archive", "not a text file"),
        (b"\x81\x8d\x8f", "not a text file"),
        (bytes(100), "not a text file"),
        ("Müller\n".encode() + "Zoë".encode("cp1252"), ":2: .*mixes two"),
        ("Иванов".encode("cp1251"), "unknown encoding"),
        (b"x" * 1001, "too large"),
    ],
)
def test_what_is_not_text_is_refused(saved, content, cause):
    with pytest.raises(FileError, match=cause):
        read_text(saved(content), 1000)


def test_a_missing_file_and_a_folder_are_told_apart(tmp_path):
    with pytest.raises(FileError, match="no such file"):
        read_text(tmp_path / "absent", 10)
    with pytest.raises(FileError, match="folder"):
        read_text(tmp_path, 10)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="no named pipes on this system")
def test_a_pipe_is_refused_without_waiting(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(FileError, match="not a regular file"):
        read_text(tmp_path / "pipe", 10)


def test_toml_gives_data_and_text(saved):
    assert read_toml(saved(TEXT), 1000) == ({"title": "Kühler at 150 °C, 2 m²", "stars": 2}, TEXT)


@pytest.mark.parametrize(
    ("text", "line", "advice"),
    [
        ("a = 1\nb = “x”\n", 2, "curly"),
        ("a = 1\n\nb = 0,5\n", 3, "decimal point"),
        ('a = "\\sigma"\n', 1, "single quotes"),
        ("a = 1\nb = [1,\n", 2, "brackets"),
    ],
)
def test_a_toml_error_has_its_line_and_advice(saved, text, line, advice):
    with pytest.raises(FileError, match=f"saved.toml:{line}: .*{advice}") as caught:
        read_toml(saved(text), 1000)
    assert pickle.loads(pickle.dumps(caught.value)).line == line


@pytest.mark.parametrize(
    "text",
    ["a = " + "[" * 20_000, "a = " + "{b=" * 9000, "a" + ".a" * 40_000 + "=1", "a = " + "9" * 9000],
    ids=["lists", "tables", "dotted key", "digits"],
)
def test_absurd_toml_is_refused(saved, text):
    with pytest.raises(FileError, match=r"too deeply|too many digits"):
        read_toml(saved(text), 100_000)


@pytest.mark.parametrize("text", ["[" * 99_000, '{"a": ', "9" * 9000], ids=["deep", "cut", "long"])
def test_broken_json_is_refused(saved, text):
    with pytest.raises(FileError, match="damaged"):
        read_json(saved(text), 100_000)


@pytest.mark.parametrize("encoding", ["gbk", "cp949"])
@pytest.mark.parametrize("line", ['unit = "°C"', 'title = "放射加工"'])
def test_east_asian_code_pages_are_not_taken_for_western(tmp_path, line, encoding):
    (tmp_path / "saved").write_bytes(line.encode(encoding))
    with pytest.raises(FileError, match="unknown encoding"):
        read_toml(tmp_path / "saved", 1000)


def test_a_copied_code_fence_is_named(tmp_path):
    (tmp_path / "saved").write_bytes(b"```toml\nformat = 1\n```\n")
    with pytest.raises(FileError, match="backticks"):
        read_toml(tmp_path / "saved", 1000)

import errno
import os

import pytest

from heatquiz.files.reading import FileError
from heatquiz.files.writing import write_text


@pytest.mark.parametrize(
    ("failure", "raised"),
    [(OSError(errno.ENOSPC, "No space left"), FileError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_failure_leaves_the_earlier_file_and_no_draft(tmp_path, monkeypatch, failure, raised):
    def fail(descriptor):
        raise failure

    path = tmp_path / "scores.csv"
    write_text(path, "earlier °C\r\n")
    monkeypatch.setattr("os.fsync", fail)
    with pytest.raises(raised):
        write_text(path, "later")
    assert path.read_bytes() == "earlier °C\r\n".encode()
    assert list(tmp_path.iterdir()) == [path]


def test_a_bad_place_is_explained(tmp_path):
    with pytest.raises(FileError, match="folder does not exist"):
        write_text(tmp_path / "absent" / "scores.csv", "")
    with pytest.raises(FileError, match="this is a folder"):
        write_text(tmp_path, "")


@pytest.mark.skipif(os.name == "nt", reason="needs Unix permissions and links")
def test_permissions_and_links_survive(tmp_path):
    path, link = tmp_path / "scores.csv", tmp_path / "link.csv"
    path.touch(mode=0o600)
    link.symlink_to(path)
    write_text(link, "new")
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == (b"new", 0o600)
    assert link.is_symlink()

"""Writes a file whole or not at all, so that a failure leaves an earlier file intact."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from heatquiz.files.reading import FileError


def write_bytes(path: Path, content: bytes) -> None:
    try:
        if path.is_dir():
            raise FileError(path, "this is a folder; name a file to write")
        if path.exists() and not path.is_file():
            # A device or a pipe must be written to, not replaced.
            path.write_bytes(content)
        else:
            _replace(Path(os.path.realpath(path)), content)
    except BrokenPipeError:
        raise
    except (FileNotFoundError, NotADirectoryError):
        raise FileError(path, "its folder does not exist; create it or choose another") from None
    except OSError as error:
        raise FileError(
            path,
            f"the file was not written ({error.strerror}); close it in other programs, "
            "free some disk space or choose another place",
        ) from None


def write_text(path: Path, text: str) -> None:
    """Writes UTF-8, with the line endings that `text` has."""
    write_bytes(path, text.encode("utf-8", "replace"))


def _replace(target: Path, content: bytes) -> None:
    draft = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            # Scores that were private stay private.
            with suppress(OSError):
                shutil.copymode(target, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()

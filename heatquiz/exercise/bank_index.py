"""What a folder's templates are about, without loading them.

The heads are cached in the user's folder, so that a large bank opens as fast as a small one.
"""

from __future__ import annotations

import contextlib
import hashlib
import json
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from heatquiz.exercise.faults import Fault, TemplateError
from heatquiz.exercise.limits import MOST_BYTES
from heatquiz.exercise.loading.overlay import laid_over
from heatquiz.files.reading import FileError, read_toml
from heatquiz.files.text import one_line
from heatquiz.files.writing import write_text
from heatquiz.records import record
from heatquiz.resources import user_folder

_CACHE_FORMAT = 3
_COURSE_MAP = "course-map.toml"


@record(slots=True)
class Entry:
    id: str
    title: str
    topic: str
    stars: int
    kinds: tuple[str, ...]
    """One for each part, with the first alternative; empty where a generator invents them."""
    generated: bool
    file: str

    @property
    def path(self) -> Path:
        return Path(self.file)


def template_files(folder: Path) -> Iterator[str]:
    """The TOML files in and below a folder, short of hidden ones and the course map."""
    for parent, folders, files in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(files):
            if name.lower().endswith(".toml") and name != _COURSE_MAP and name[0] != ".":
                yield f"{parent}{os.sep}{name}"


def is_assignment(tables: dict[str, Any]) -> bool:
    """Assignments may lie among the templates that they use."""
    return "exercise" in tables and "part" not in tables


def index_folder(folder: Path) -> Iterator[Entry | TemplateError]:
    name = hashlib.sha256(os.fsencode(folder.resolve())).hexdigest()[:16]
    cache = user_folder() / "cache" / f"bank-{_CACHE_FORMAT}-{name}.json"
    known, heads = _read_cache(cache), {}
    for file in template_files(folder):
        try:
            status = os.stat(file)  # noqa: PTH116 (pathlib would double the time of a large bank)
            version = f"{status.st_mtime_ns} {status.st_size} {file}"
            head = heads[version] = known[version] if version in known else _read_head(Path(file))
        except TemplateError as error:
            yield error
        except OSError as error:
            yield TemplateError([Fault((), f"cannot be read: {error.strerror}")], Path(file))
        else:
            if head:
                yield Entry(head[0], head[1], head[2], head[3], tuple(head[4]), head[5], file)
    if heads != known:
        with contextlib.suppress(OSError, FileError):
            cache.parent.mkdir(parents=True, exist_ok=True)
            write_text(cache, json.dumps(heads))


def _read_cache(cache: Path) -> dict[str, list[Any]]:
    with contextlib.suppress(OSError, ValueError, AttributeError, TypeError):
        heads: dict[str, list[Any]] = json.loads(cache.read_bytes())
        if all(len(head) in (0, 6) for head in heads.values()):
            return heads
    return {}


def _read_head(path: Path) -> list[Any]:
    try:
        tables, _ = read_toml(path, MOST_BYTES)
    except FileError as error:
        raise TemplateError([Fault((), error.reason, error.line)], path) from None
    if is_assignment(tables):
        return []
    match tables:
        case {
            "format": 1 as version,
            "id": str() | int() as id_,
            "title": str(title),
            "topic": str() | int() as topic,
            "stars": 1 | 2 | 3 as stars,
        } if {type(value) for value in (version, id_, topic, stars)} <= {str, int}:
            words = [one_line(str(text), 200) for text in (id_, title, topic)]
            if all(words):
                return [*words, stars, _kinds(tables), "generator" in tables]
    message = "a template starts with format = 1, id, title, topic and stars; run `heatquiz check`"
    raise TemplateError([Fault((), message)], path)


def _kinds(tables: dict[str, Any]) -> list[str]:
    match tables:
        case {"alternative": [dict(first), *_]}:
            tables = laid_over(tables, first)
    match tables:
        case {"part": list(parts)}:
            kinds = (part.get("kind", "number") for part in parts if isinstance(part, dict))
            return [one_line(str(kind), 20) for kind in kinds]
    return []

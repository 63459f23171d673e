"""The bank: the bundled templates and those of any other folders, each loaded when needed."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from heatquiz.exercise.bank_index import Entry, index_folder
from heatquiz.exercise.faults import ChoiceError, Fault, TemplateError, suggestion
from heatquiz.resources import QUESTION_BANK, expanded

if TYPE_CHECKING:
    from heatquiz.exercise.template import Template


class Bank:
    """One broken file never stops the others: it is left out, and named in `faults`."""

    def __init__(self, folders: Iterable[Path | str] = (), *, bundled: bool = True) -> None:
        self.folders = tuple(map(expanded, folders))
        """Those beside the bundled one."""
        for folder in self.folders:
            if not folder.is_dir():
                raise ChoiceError(f"The bank {str(folder)!r} is not a folder; check its path.")
        self._roots = (QUESTION_BANK, *self.folders) if bundled else self.folders

    @cached_property
    def _index(self) -> tuple[dict[str, Entry], tuple[TemplateError, ...]]:
        by_id: dict[str, Entry] = {}
        faults: list[TemplateError] = []
        for found in (found for root in self._roots for found in index_folder(root)):
            if isinstance(found, TemplateError):
                faults.append(found)
                continue
            first = by_id.setdefault(found.id, found)
            if first is not found and not first.path.samefile(found.path):
                message = f"the id {found.id} is taken by {first.path}; choose another"
                faults.append(TemplateError([Fault(("id",), message)], found.path))
        return by_id, tuple(faults)

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        return tuple(sorted(self._index[0].values(), key=lambda e: (e.topic, e.stars, e.id)))

    @property
    def faults(self) -> tuple[TemplateError, ...]:
        """Files that are not TOML, have no usable head, or repeat an id."""
        return self._index[1]

    def entry(self, template_id: str) -> Entry | None:
        return self._index[0].get(template_id)

    def template(self, reference: str | Path) -> Template:
        """The template with this id, or in this file."""
        text = str(reference)
        is_path = isinstance(reference, Path) or text.lower().endswith(".toml")
        if is_path or (not self.entry(text) and _is_file(Path(text))):
            return _load(expanded(text))
        if not self.entry(text) and _is_file(Path(f"{text}.toml")):
            raise ChoiceError(f"There is no template {text!r}; did you mean {text}.toml?")
        return self.template_with_id(text)

    def template_with_id(self, text: str) -> Template:
        """Opens no file outside the bank."""
        if entry := self.entry(text):
            return _load(entry.path)
        mend = suggestion(text, self._index[0], "`heatquiz list` shows the ids.")
        raise ChoiceError(f"There is no template {text[:200]!r}; {mend}")


def forget_templates() -> None:
    """Frees those that are not in use, with all that was derived from them."""
    _load_version.cache_clear()


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except (OSError, ValueError):
        return False


def _load(path: Path) -> Template:
    from heatquiz.exercise.template import load_template

    if not _is_file(path):
        return load_template(path)
    status = path.stat()
    return _load_version(path, (status.st_dev, status.st_ino, status.st_mtime_ns, status.st_size))


@lru_cache(maxsize=48)
def _load_version(path: Path, version: tuple[int, ...]) -> Template:
    """Remembered for as long as the file stays the same."""
    from heatquiz.exercise.template import load_template

    return load_template(path)

"""An author trying out a template. All of this runs in the worker thread."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.bank import Bank
from heatquiz.grading.verdict import UNREADABLE
from heatquiz.notation.style import Style
from heatquiz.records import record
from heatquiz.trainer import tutor
from heatquiz.trainer.parts import PartState
from heatquiz.tui.page import Page

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant
    from heatquiz.grading.verdict import Reading, Verdict

_DRAWS_CHECKED = 3
"""Enough to place most errors on their lines, and quick enough for every save."""


@record(slots=True)
class Proof:
    """While the file has errors, `page` is the last that could be drawn."""

    page: Page | None
    seed: int
    errors: tuple[str, ...]


class Trial:
    def __init__(self, path: Path, seed: int, style: Style) -> None:
        self.path, self.seed, self.style = path, seed, style
        self._variant: Variant | None = None
        self._parts: list[PartState] = []
        self._index = 0
        self._version: object = None
        self._file_errors: tuple[str, ...] = ()
        self._errors: tuple[str, ...] = ()

    def has_changed(self) -> bool:
        return self._version_on_disk() != self._version

    def reload(self) -> Proof:
        from heatquiz.course.checking.one_file import check_file

        self._version = self._version_on_disk()
        findings = check_file(str(self.path), _DRAWS_CHECKED).findings
        self._file_errors = tuple(
            str(replace(each, file=self.path.name)) for each in findings if each.level == "error"
        )
        return self.step_seed(0)

    def step_seed(self, step: int) -> Proof:
        self.seed, self._errors = max(self.seed + step, 0), self._file_errors
        try:
            self._variant = tutor.draw(Bank(bundled=False), str(self.path), self.seed)
        except HeatQuizError as error:
            self._errors = self._errors or (str(error),)
        else:
            self._parts = [PartState(part) for part in self._variant.parts]
        return self.go_to(min(self._index, len(self._parts) - 1))

    def go_to(self, index: int) -> Proof:
        variant, errors = self._variant, self._errors
        if variant is None:
            return Proof(None, self.seed, errors)
        self._index = index % len(self._parts)
        part_id, key = self._parts[self._index].id, None
        try:
            key = tutor.key(variant, part_id, self.style)
        except HeatQuizError as error:
            errors = errors or (str(error),)
        figures, hints = tutor.figures(variant, part_id), tutor.hints(variant, part_id, self.style)
        page = Page(variant, self.style, tuple(self._parts), self._index, figures, hints, key)
        return Proof(page, self.seed, errors)

    def preview(self, text: str) -> Reading:
        assert self._variant is not None
        return tutor.preview(self._variant, self._parts[self._index].id, text, self.style)

    def mark(self, text: str) -> Verdict:
        """Earlier answers count for follow-through, and the part stays open."""
        assert self._variant is not None
        state = self._parts[self._index]
        earlier = {each.id: each.text for each in self._parts[: self._index] if each.text}
        verdict = tutor.mark(self._variant, state.id, text, earlier, self.style)
        if verdict.status != UNREADABLE:
            self._parts[self._index] = replace(state, text=text, read_as=verdict.read_as)
        return verdict

    def _version_on_disk(self) -> object:
        with suppress(OSError):
            status = self.path.stat()
            return status.st_ino, status.st_mtime_ns, status.st_size
        return "missing"

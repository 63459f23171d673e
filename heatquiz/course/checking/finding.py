"""What a check finds, and where."""

from __future__ import annotations

from typing import Literal

from heatquiz.files.text import one_line
from heatquiz.records import record
from heatquiz.scene.errors import KeyPath

Level = Literal["error", "warning"]


@record
class Remark:
    """A finding within one template, before its file and line are looked up."""

    level: Level
    code: str
    where: KeyPath
    message: str
    """Reads "what is wrong; how to mend it"."""
    seed: int | None = None
    alternative: int | None = None
    """Counted from 0. `where` then lies in the template as that alternative changes it."""


@record
class Finding:
    file: str
    line: int
    level: Level
    code: str
    message: str
    seed: int | None = None

    def __str__(self) -> str:
        label = "warning: " if self.level == "warning" else ""
        seed = "" if self.seed is None else f" (seed {self.seed})"
        return f"{one_line(self.file, 500)}:{self.line}: {label}{self.message}{seed}"


@record
class FileReport:
    file: str
    findings: tuple[Finding, ...]
    template_id: str | None = None
    id_line: int = 1

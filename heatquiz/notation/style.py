"""The reader's choice of how formulas look."""

from typing import Literal

from heatquiz.records import record


@record(slots=True)
class Style:
    """`brightness` writes view factors as Φ and `radiosity` as F; `ascii` is for old consoles."""

    notation: Literal["brightness", "radiosity"] = "brightness"
    ascii: bool = False

    def in_notation(self, prose: str) -> str:
        """Statements and lessons are written with Φ."""
        return prose.replace("Φ", "F") if self.notation == "radiosity" else prose


DEFAULT_STYLE = Style()

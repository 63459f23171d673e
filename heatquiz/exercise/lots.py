"""Chance that is the same on every machine and in every version: each lot is a hash.

Stored attempts and assignments name their variants by seed, so nothing here may ever change.
"""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from typing import TypeVar

from heatquiz.records import record

Item = TypeVar("Item")


@record
class Lots:
    """Independent draws, one for each label."""

    context: str

    def within(self, *labels: object) -> Lots:
        return Lots("\x1f".join((self.context, *map(str, labels))))

    def _bits(self, label: object) -> int:
        digest = hashlib.sha256(f"{self.context}\x1f{label}".encode()).digest()
        return int.from_bytes(digest[:16], "big")

    def index(self, label: object, count: int) -> int:
        """A whole number from 0 to `count` − 1."""
        return self._bits(label) % count

    def share(self, label: object) -> float:
        """A number strictly between 0 and 1."""
        return (self.index(label, 2**52) + 0.5) / 2**52

    def pick(self, label: object, items: Sequence[Item]) -> Item:
        return items[self.index(label, len(items))]

    def shuffled(self, label: object, items: Sequence[Item]) -> list[Item]:
        order = sorted(range(len(items)), key=lambda place: self._bits(f"{label}\x1f{place}"))
        return [items[place] for place in order]

"""Badges: the thresholds that data/badges.toml sets on the counts of feats."""

import tomllib
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from heatquiz.records import record
from heatquiz.resources import DATA


@record(slots=True)
class Badge:
    """A badge, and how much of what it takes the student has `reached`."""

    id: str
    title: str
    description: str
    feat: str
    needed: int
    reached: int = 0

    @property
    def earned(self) -> bool:
        return self.reached >= self.needed


def badges(feats: Mapping[str, int]) -> tuple[Badge, ...]:
    """Every badge, earned or not."""
    return tuple(
        replace(badge, reached=min(badge.needed, feats.get(badge.feat, 0))) for badge in _defined()
    )


def newly_earned(before: Mapping[str, int], after: Mapping[str, int]) -> tuple[Badge, ...]:
    return tuple(
        replace(badge, reached=badge.needed)
        for badge in _defined()
        if before.get(badge.feat, 0) < badge.needed <= after.get(badge.feat, 0)
    )


@cache
def _defined() -> tuple[Badge, ...]:
    table = tomllib.loads((DATA / "badges.toml").read_text(encoding="utf-8"))
    return tuple(Badge(id=name, **keys) for name, keys in table.items())

"""What is said under an answer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from textual.content import Content

from heatquiz.game.attempt import CORRECT, GAVE_UP
from heatquiz.trainer.reference import mistake_title
from heatquiz.tui.lettering import MARKS, MUTED, clickable, line, words

if TYPE_CHECKING:
    from heatquiz.tui.page import Page

Remark = tuple[Content, Content]
"""A sign, and the text beside it."""

_VERDICTS = {"correct": "Correct.", "partial": "Partly right.", "wrong": "That is not right."}


def note(text: str, sign: str = " ", style: str = MUTED) -> Remark:
    return words(f"{sign}  ", f"bold {style}"), words(text, style)


def verdict_on(page: Page, rewards: Sequence[str] = ()) -> list[Remark]:
    """What is to be said of the last answer to the page's part."""
    state = page.state
    if state.status is None:
        return [note("Noted. You can change it until you hand in.", "●")] if state.text else []
    sign, style = MARKS[state.status]
    said = "Given up." if state.status == GAVE_UP else state.feedback or _VERDICTS[state.status]
    text = words(said, style if state.status == CORRECT else "")
    if rewards:
        text = line(text, "  ", (" · ".join(rewards), "bold $accent"))
    texts = [text]
    if state.mistake and state.status != CORRECT:
        lead = "Partly right" if state.score else "Not right"
        title = words(f"{lead}. Likely cause: {mistake_title(state.mistake)}.", f"bold {style}")
        link = clickable(words("^L Read why", "$primary"), ("action", "lesson"))
        texts = [line(title, "  ", link), *texts * bool(state.feedback)]
    remarks = [(words(f"{sign}  ", f"bold {style}"), texts[0])]
    remarks += [(words("   "), each) for each in texts[1:]]
    if page.key and state.status != CORRECT:
        remarks.append((words("   "), line(("Answer: ", MUTED), (page.key.answer, "bold"))))
    return remarks

"""One go at one exercise: answers, hints and solutions, part by part."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING
from uuid import uuid4

from heatquiz.game.attempt import CORRECT, GAVE_UP, Attempt
from heatquiz.grading.verdict import UNREADABLE
from heatquiz.notation.style import Style
from heatquiz.store.errors import StoreError
from heatquiz.trainer import tutor
from heatquiz.trainer.bookmark import Bookmark
from heatquiz.trainer.errors import TrainerError
from heatquiz.trainer.parts import Outcome, PartState

if TYPE_CHECKING:
    from heatquiz.exercise.parts.base import Part
    from heatquiz.exercise.variant import Variant
    from heatquiz.grading.verdict import Reading, Verdict
    from heatquiz.trainer.rounds import Round

LONGEST_PAUSE = 3600.0
"""Seconds. A longer wait is a student who left the desk, not one who was working."""


class Sitting:
    """An exercise being worked. Its round sets the limits on tries, time, hints and keys."""

    def __init__(
        self, round_: Round, variant: Variant, bookmark: Bookmark, logged: Sequence[Attempt]
    ) -> None:
        """`logged` holds the student's attempts at this variant, of this sitting or earlier."""
        self.round, self.variant, self.bookmark = round_, variant, bookmark
        self.attempts = [each for each in logged if each.sitting_id == bookmark.sitting_id]
        closed_before = {
            each.part_id
            for each in logged
            if each.sitting_id != bookmark.sitting_id and each.status in (CORRECT, GAVE_UP)
        }
        self.is_repeat = closed_before >= {part.id for part in variant.parts}
        self._ledger = round_.ledger
        self._feedback: dict[str, str] = {}
        self._ladders: dict[tuple[str, Style], tuple[str, ...]] = {}
        self.start_timing()

    @property
    def parts(self) -> tuple[PartState, ...]:
        return tuple(self._state(part) for part in self.variant.parts)

    def part(self, part_id: str) -> PartState:
        for part in self.variant.parts:
            if part.id == part_id:
                return self._state(part)
        raise TrainerError(f"This exercise has no part '{part_id}'.")

    @property
    def current(self) -> PartState | None:
        """The part to ask next, or None when the exercise is finished."""
        passed = self.bookmark.passed
        return next((part for part in self.parts if part.is_open and part.id not in passed), None)

    def preview(self, part_id: str, text: str) -> Reading:
        """How the text is being read. It says nothing of whether it is right."""
        return tutor.preview(self.variant, part_id, text, self._ledger.settings.style)

    def submit(self, part_id: str, text: str) -> Outcome:
        """Marks an answer. The attempt is in the database by the time that this returns."""
        self._require_open(part_id)
        verdict = self._marked(part_id, text)
        if verdict.status == UNREADABLE:
            return Outcome(verdict)
        return self._record(self._attempt(part_id, text, verdict), verdict)

    def give_up(self, part_id: str) -> tutor.Key | None:
        """Closes the part, and gives its key unless the round still withholds that."""
        if self.part(part_id).is_open:
            self._require_open(part_id)
            self._record(self._attempt(part_id, "", None), None)
        return self.key(part_id)

    def key(self, part_id: str) -> tutor.Key | None:
        """The answer and the worked solution of a part that can no longer be answered."""
        if self.part(part_id).is_open or not self.round.shows_keys(self):
            return None
        return tutor.key(self.variant, part_id, self._ledger.settings.style)

    def missed_keys(self) -> dict[str, str]:
        """The answers to the parts that were closed unsolved, unless the round withholds them."""
        missed = [part.id for part in self.parts if not part.is_open and part.status != CORRECT]
        if not self.round.shows_keys(self):
            return {}
        return {part_id: tutor.revealed_answer(self.variant, part_id) for part_id in missed}

    def move_on(self, part_id: str) -> None:
        """Leaves a part open and goes on. A wrong value stands, for follow-through."""
        if self.part(part_id).id not in self.bookmark.passed:
            self.bookmark.passed.append(part_id)
        self._keep_place()

    def keep_draft(self, part_id: str, text: str) -> None:
        """Remembers text that is typed but not submitted."""
        if text != self.part(part_id).draft:
            self.bookmark.drafts[part_id] = text
            self._keep_place()

    @property
    def offers_hints(self) -> bool:
        return self.round.offers_hints

    def hint(self, part_id: str) -> str | None:
        """Takes the next hint, if there is one."""
        if not self.hints_left(part_id):
            return None
        self.bookmark.hints_used[part_id] = self.part(part_id).hints_used + 1
        self._keep_place()
        return self.hints(part_id)[-1]

    def hints(self, part_id: str) -> tuple[str, ...]:
        """The hints taken so far."""
        used = self.part(part_id).hints_used
        return self._ladder(part_id)[:used] if used else ()

    def hints_left(self, part_id: str) -> int:
        part = self.part(part_id)
        if not (self.offers_hints and part.is_open):
            return 0
        return max(0, len(self._ladder(part_id)) - part.hints_used)

    def start_timing(self) -> None:
        """Time on the next answer counts from now."""
        self._since = self._ledger.clock()

    def take_in(self, attempt: Attempt, feedback: str) -> None:
        """Brings the sitting up to date with an attempt that has been saved."""
        self.attempts.append(attempt)
        self._feedback[attempt.part_id] = feedback
        if attempt.mistake:
            self.round.mistakes[attempt.mistake] += 1

    def _ladder(self, part_id: str) -> tuple[str, ...]:
        wanted = (part_id, self._ledger.settings.style)
        if wanted not in self._ladders:
            self._ladders[wanted] = self.round.hint_ladder(self.variant, part_id)
        return self._ladders[wanted]

    def _state(self, part: Part) -> PartState:
        attempts = [attempt for attempt in self.attempts if attempt.part_id == part.id]
        typed = next((attempt for attempt in reversed(attempts) if attempt.text), None)
        tries = sum(attempt.status != GAVE_UP for attempt in attempts)
        limit, bookmark = self.round.try_limit, self.bookmark
        return PartState(
            part=part,
            status=attempts[-1].status if attempts else None,
            text=typed.text if typed else bookmark.noted.get(part.id, ""),
            read_as=typed.read_as if typed else "",
            feedback=self._feedback.get(part.id, ""),
            mistake=typed.mistake if typed else None,
            follow_through=bool(typed and typed.follow_through),
            score=max((attempt.score for attempt in attempts), default=0.0),
            tries=tries,
            tries_left=None if limit is None else max(0, limit - tries),
            hints_used=max(
                [bookmark.hints_used.get(part.id, 0), *(a.hints_used for a in attempts)]
            ),
            draft=bookmark.drafts.get(part.id, ""),
        )

    def _require_open(self, part_id: str) -> None:
        part = self.part(part_id)
        if self.round.time_is_up:
            raise TrainerError("The time is up, so this answer was not taken.")
        if part.status == CORRECT:
            raise TrainerError("This part is already solved. Go on to the next.")
        if not part.is_open:
            raise TrainerError("This part has no tries left. Go on to the next.")

    def _marked(self, part_id: str, text: str) -> Verdict:
        earlier = {}
        for part in self.parts:
            if part.id == part_id:
                break
            key_was_shown = not part.is_open and self.round.shows_keys(self)
            if part.text and (part.status == CORRECT or not key_was_shown):
                earlier[part.id] = part.text
        return tutor.mark(self.variant, part_id, text, earlier, self._ledger.settings.style)

    def _record(self, attempt: Attempt, verdict: Verdict | None) -> Outcome:
        rewards = self._ledger.record([attempt])
        self.take_in(attempt, verdict.feedback if verdict else "")
        with suppress(StoreError):
            self.round.dealer.note_file(self.variant.template)
        self.start_timing()
        had_draft = self.bookmark.drafts.pop(attempt.part_id, None)
        if had_draft or self.current is None:
            self._keep_place()
        return Outcome(verdict, rewards)

    def _keep_place(self) -> None:
        # A lost bookmark loses no attempt, and the next answer will report the database's fault.
        with suppress(StoreError):
            self.round.keep_place()

    def _seconds_spent(self) -> float:
        return min(max((self._ledger.clock() - self._since).total_seconds(), 0.0), LONGEST_PAUSE)

    def _attempt(self, part_id: str, text: str, verdict: Verdict | None) -> Attempt:
        """The row for an answer, or with no verdict for the part given up."""
        variant, part = self.variant, self.part(part_id)
        return Attempt(
            id=uuid4().hex,
            student=self._ledger.student,
            template_id=variant.template.id,
            content_hash=variant.template.content_hash,
            title=variant.template.title,
            topic=variant.template.topic,
            stars=variant.template.stars,
            seed=variant.seed,
            values=dict(variant.values),
            variant_key=self.bookmark.variant_key,
            part_id=part_id,
            part_number=[each.id for each in variant.parts].index(part_id) + 1,
            part_count=len(variant.parts),
            kind=part.part.kind,
            ask=part.part.ask,
            text=text,
            read_as=verdict.read_as if verdict else "",
            status=str(verdict.status) if verdict else GAVE_UP,
            score=verdict.score if verdict else 0.0,
            mistake=verdict.mistake if verdict else None,
            follow_through=bool(verdict and verdict.follow_through),
            hints_used=part.hints_used,
            seconds=round(self._seconds_spent(), 1),
            mode=self.round.mode,
            round_id=self.round.id,
            sitting_id=self.bookmark.sitting_id,
            try_number=part.tries + 1,
            try_limit=self.round.try_limit,
            assignment_id=self.round.assignment_id,
            **self._ledger.stamp(),
        )

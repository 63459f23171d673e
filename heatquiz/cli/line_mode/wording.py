"""What line mode says. It is written to be heard: words, and no art unless that is asked for."""

from __future__ import annotations

from heatquiz.cli import pages
from heatquiz.cli.terminal import width, wrapped
from heatquiz.exercise.figure.build import figures_of
from heatquiz.game.attempt import CORRECT, EXAM, GAVE_UP, PARTIAL, REVIEW, WRONG
from heatquiz.game.rewards import Rewards
from heatquiz.grading.mistakes.catalogue import title_of
from heatquiz.grading.verdict import UNREADABLE, Verdict, wrong
from heatquiz.notation.style import Style
from heatquiz.trainer.parts import PartState
from heatquiz.trainer.rounds import FixedRound
from heatquiz.trainer.sitting import Sitting
from heatquiz.trainer.summary import Summary
from heatquiz.words import counted

WITHHELD = "The solution is shown once no part of this exercise can be answered any more."
_STATUS = {CORRECT: "solved", PARTIAL: "partly right", WRONG: "wrong", GAVE_UP: "given up"}


def exercise(sitting: Sitting, style: Style) -> str:
    variant, round_ = sitting.variant, sitting.round
    template = variant.template
    place = f"{round_.number} of {round_.total}" if round_.total else str(round_.number)
    # With the seed, `heatquiz show` would print the key.
    seed = "" if isinstance(round_, FixedRound) else f", seed {variant.seed}"
    about = f"{template.id}{seed}, {counted(template.stars, 'star')}"
    described = " ".join(figure.description for figure in figures_of(variant))
    done = (
        f"Part {number}: {state(part)}."
        for number, part in enumerate(sitting.parts, start=1)
        if part.status or part.text
    )
    return pages.blocks(
        wrapped(f"Exercise {place}: {template.title} ({about})"),
        pages.statement(variant),
        wrapped(f"Figure: {described} Type :figure to draw it.") if described else "",
        pages.givens(variant, style),
        "You have done this variant before, so it earns no points." * sitting.is_repeat,
        wrapped("\n".join(done)),
    )


def question(sitting: Sitting, part_id: str, style: Style) -> str:
    part, ids = sitting.part(part_id), [each.id for each in sitting.variant.parts]
    name = f"Part {ids.index(part_id) + 1} of {len(ids)}:"
    lines = [pages.question(sitting.variant, part.part, style, name)]
    lines += [wrapped(f"Hint: {hint}", "  ") for hint in sitting.hints(part_id)]
    if part.text:
        lines.append(wrapped(f"Your last answer: {part.text}", "  "))
    if (seconds := sitting.round.seconds_left) is not None:
        lines.append(f"  {duration(seconds)} left.")
    elif part.tries_left is not None:
        lines.append(f"  {_tries_left(part.tries_left)}")
    return "\n".join(lines)


def verdict(marked: Verdict, typed: str, rewards: Rewards) -> str:
    if marked.status == UNREADABLE:
        lines = [wrapped(f"Unreadable: {marked.feedback}")]
        if marked.position is not None and len(typed) < width() - 4:
            length = max(1, (marked.end or 0) - marked.position)
            lines += [f"  {typed}", f"  {' ' * marked.position}{'^' * length}"]
        return "\n".join(lines)
    label = {CORRECT: "Correct.", WRONG: "Wrong."}.get(
        marked.status, f"Partly right ({100 * marked.score:.0f} %)."
    )
    feedback = marked.feedback.removeprefix(label).removeprefix(wrong().feedback)
    feedback = feedback.removeprefix("Partly right.")
    said = feedback if feedback.startswith("Correct,") else f"{label} {feedback.strip()}"
    lines = [f"Read as: {marked.read_as}", said, _earned(rewards)]
    return wrapped("\n".join(filter(None, lines)))


def again(sitting: Sitting, part: PartState, *, was_read: bool) -> str:
    if not was_read:
        return "That cost no try. Type it again."
    left = "" if part.tries_left is None else f"{_tries_left(part.tries_left)} "
    hint = ":hint, " if sitting.hints_left(part.id) else ""
    return f"{left}Try again, or type {hint}:skip or :giveup."


def state(part: PartState) -> str:
    if part.status is None:
        return f"noted ({part.text})" if part.text else "not answered"
    typed = f" ({part.text})" if part.text else ""
    return f"{_STATUS[part.status]}{typed}{', still open' * part.is_open}"


def standing(round_: FixedRound) -> str:
    """Every part of an exam or an assignment, and how it stands."""
    lines = []
    for number, sitting in enumerate(round_.sittings, start=1):
        lines.append(wrapped(f"Exercise {number}: {sitting.variant.template.title}"))
        for index, part in enumerate(sitting.parts, start=1):
            lines.append(wrapped(f"Part {index}: {state(part)}. {part.feedback}", "  ", "    "))
    return "\n".join(lines)


def summary(account: Summary) -> str:
    if not account.exercises:
        nothing = "Nothing was reviewed." if account.mode == REVIEW else "Nothing was answered."
        return f"{account.title} is over. {nothing}"
    lines = [
        f"{account.title}: {account.parts_right} of {counted(account.parts_seen, 'part')} right. "
        f"Marks: {round(account.score, 2):g} of {round(account.possible, 2):g}. "
        f"Time: {duration(account.seconds)}.",
        _earned(account.rewards),
        *(f"{s.station.title}: now {counted(s.stars, 'star')}." for s in account.mastery_gained),
    ]
    if account.mistakes:
        lines.append(f"Watch out for: {'; '.join(map(title_of, account.mistakes))}.")
    if account.mode == EXAM:
        lines.append("Type :solution EXERCISE PART to see how a part is solved.")
    return wrapped("\n".join(filter(None, lines)))


def duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes} min {rest} s" if minutes else f"{rest} s"


def _earned(rewards: Rewards) -> str:
    return " ".join(f"{phrase}." for phrase in rewards.phrases())


def _tries_left(tries: int) -> str:
    return "1 try left." if tries == 1 else f"{tries} tries left."

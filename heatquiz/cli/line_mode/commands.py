"""The commands of line mode, in the order in which `:help` lists them."""

from __future__ import annotations

from collections.abc import Callable

from heatquiz.cli import pages, reference_pages, standing_pages
from heatquiz.cli.line_mode import wording
from heatquiz.cli.line_mode.desk import Desk
from heatquiz.cli.terminal import table, wrapped
from heatquiz.exercise.lessons import lesson
from heatquiz.files.text import one_line
from heatquiz.game.attempt import Attempt
from heatquiz.records import record
from heatquiz.trainer.errors import TrainerError
from heatquiz.trainer.rounds import FixedRound
from heatquiz.trainer.sitting import Sitting

_HISTORY_SHOWN = 15


class Quit(Exception):
    """The student has asked to stop."""


@record
class Command:
    usage: str
    purpose: str
    run: Callable[[Desk, str], None]


COMMANDS: dict[str, Command] = {}
_Action = Callable[[Desk, str], None]


def _command(usage: str, purpose: str) -> Callable[[_Action], _Action]:
    def register(run: _Action) -> _Action:
        COMMANDS[usage.split()[0]] = Command(f":{usage}", purpose, run)
        return run

    return register


def _place(text: str, count: int, what: str) -> int:
    if not (text.isdecimal() and len(text) < 9 and 1 <= int(text) <= count):
        raise TrainerError(f"Give the number of the {what}, from 1 to {count}.")
    return int(text) - 1


def _part_id(sitting: Sitting, text: str) -> str:
    return sitting.variant.parts[_place(text, len(sitting.variant.parts), "part")].id


def _paper(desk: Desk) -> FixedRound:
    if not isinstance(desk.round, FixedRound):
        raise TrainerError("Only an exam or an assignment has a list of exercises.")
    return desk.round


@_command("hint", "the next hint")
def _hint(desk: Desk, _: str) -> None:
    sitting, part_id = desk.asked()
    hint = sitting.hint(part_id)
    none = "There are no more hints." if sitting.offers_hints else "This round has no hints."
    desk.say(f"Hint: {hint}" if hint else none)


@_command("giveup", "close this part and see its solution")
def _give_up(desk: Desk, _: str) -> None:
    desk.give_up()


@_command("solution [[EXERCISE] PART]", "the worked solution of a part that is closed")
def _solution(desk: Desk, argument: str) -> None:
    chosen = desk.last_closed
    match argument.split():
        case [part]:
            sitting = desk.sitting or (chosen[0] if chosen else desk.exercise())
            chosen = sitting, _part_id(sitting, part)
        case [exercise, part, *_]:
            sittings = _paper(desk).sittings
            sitting = sittings[_place(exercise, len(sittings), "exercise")]
            chosen = sitting, _part_id(sitting, part)
    if chosen is None or chosen[0].part(chosen[1]).is_open:
        raise TrainerError("A solution is shown once its part is solved, or after :giveup.")
    key = chosen[0].key(chosen[1])
    ask = wrapped(f"Solution to: {chosen[0].part(chosen[1]).part.ask}")
    desk.show(*((ask, pages.solution(key)) if key else (wrapped(wording.WITHHELD),)))


@_command("skip", "leave this part open and go on")
def _skip(desk: Desk, _: str) -> None:
    sitting, part_id = desk.asked()
    sitting.move_on(part_id)
    desk.go_on()


@_command("next", "go on to the next exercise")
def _next(desk: Desk, _: str) -> None:
    if desk.is_over:
        desk.begin(desk.trainer.carry_on())
    else:
        desk.next_exercise()


@_command("again", "repeat the exercise and the question")
def _again(desk: Desk, _: str) -> None:
    desk.show(wording.exercise(desk.exercise(), desk.style))
    if desk.part_id:
        desk.ask(desk.part_id)


@_command("figure", "draw the figure")
def _figure(desk: Desk, _: str) -> None:
    drawn = pages.figures(desk.exercise().variant, desk.style, desk.part_id)
    desk.show(drawn or "This exercise has no figure.")


@_command("calc EXPRESSION", "calculate, with the givens, units and functions")
def _calculate(desk: Desk, expression: str) -> None:
    if not expression:
        raise TrainerError("Type what to work out, as in :calc sigma*(300 K)^4")
    desk.say(desk.calculator.evaluate(expression))


@_command("formulas [WORD]", "the formula sheet, or what it has on a word")
def _formulas(desk: Desk, word: str) -> None:
    desk.show(reference_pages.formulas(word))


@_command("bands", "the table of black-body band fractions")
def _bands(desk: Desk, _: str) -> None:
    desk.show(reference_pages.bands())


@_command("materials [WORD]", "the table of emissivities")
def _materials(desk: Desk, word: str) -> None:
    desk.show(reference_pages.emissivities(word))


@_command("lesson [TOPIC]", "the lesson on this topic, or on another")
def _lesson(desk: Desk, topic: str) -> None:
    topic = topic or desk.exercise().variant.template.topic
    desk.show(reference_pages.lesson_on(topic, desk.trainer.bank.folders))


@_command("why", "what the lessons say about your last mistake")
def _why(desk: Desk, _: str) -> None:
    page = desk.trap and lesson(desk.trap.topic, desk.trainer.bank.folders)
    section = desk.trap and page and page.section(desk.trap.heading)
    desk.show(reference_pages.plain(section.markdown) if section else "No mistake was named.")


@_command("progress", "your level, topics, reviews and badges")
def _progress(desk: Desk, _: str) -> None:
    desk.show(standing_pages.progress(desk.trainer.overview(), desk.trainer.statistics()))


@_command("history [N]", "your latest answers, or one with its solution")
def _history(desk: Desk, number: str) -> None:
    attempts = desk.trainer.history(_HISTORY_SHOWN)
    if not (number and attempts):
        lines = (wrapped(_past(each), f"{n}. ") for n, each in enumerate(attempts, start=1))
        desk.show("\n".join(lines) or "You have not answered anything yet.")
        return
    past = desk.trainer.reopen(attempts[_place(number, len(attempts), "answer")])
    desk.show(
        wrapped(_past(past.attempt)),
        pages.statement(past.variant) if past.variant else "",
        pages.givens(past.variant, desk.style) if past.variant else "",
        wrapped(past.attempt.ask),
        wrapped(past.notice),
        pages.solution(past.solution) if past.solution else "",
    )


def _past(attempt: Attempt) -> str:
    typed = f" ({one_line(attempt.text)})" if attempt.text else ""
    what = f"{attempt.title}, part {attempt.part_number}"
    return f"{attempt.local_date}, {what}: {attempt.status}{typed}"


@_command("practice [TOPIC_OR_TEMPLATE]", "start a round of practice")
def _practice(desk: Desk, target: str) -> None:
    desk.begin(desk.trainer.practice(target) if target else desk.trainer.carry_on())


@_command("review", "start today's review")
def _review(desk: Desk, _: str) -> None:
    review = desk.trainer.review()
    if not review.total:
        raise TrainerError("No review is due today.")
    desk.begin(review)


@_command("sprint", "start quick questions against the clock")
def _sprint(desk: Desk, _: str) -> None:
    desk.begin(desk.trainer.sprint())


@_command("exam", "start a mock exam, or go on with it")
def _exam(desk: Desk, _: str) -> None:
    desk.round.leave()
    desk.begin(desk.trainer.exam())


@_command("goto EXERCISE [PART]", "move within an exam or an assignment")
def _go_to(desk: Desk, argument: str) -> None:
    paper, (exercise, part, *_) = _paper(desk), [*argument.split(), "", ""]
    index = _place(exercise, len(paper.sittings), "exercise")
    part_id = _part_id(paper.sittings[index], part) if part else None
    if part_id and not paper.sittings[index].part(part_id).is_open:
        raise TrainerError(f"That part is closed; try :solution {exercise} {part}.")
    desk.open(paper.go_to(index), part_id)


@_command("score", "how each part of an exam or an assignment stands")
def _score(desk: Desk, _: str) -> None:
    desk.show_standing(_paper(desk))


@_command("finish", "end the round; an exam is then marked")
def _finish(desk: Desk, _: str) -> None:
    desk.finish()


@_command("set [NAME VALUE]", "notation radiosity|brightness, ascii on, goal 5")
def _set(desk: Desk, argument: str) -> None:
    change = desk.trainer.change_settings
    match argument.lower().split():
        case ["notation", notation]:
            change(notation=notation)
        case ["ascii", "on" | "off" as switch]:
            change(ascii=switch == "on")
        case ["goal", goal]:
            change(daily_goal=int(goal) if goal.isdecimal() and len(goal) < 9 else 0)
        case [_, *_]:
            raise TrainerError(f"You can set: {COMMANDS['set'].purpose}.")
    now = desk.trainer.settings
    desk.say(
        f"notation {now.notation}, ascii {'on' if now.ascii else 'off'}, goal {now.daily_goal}"
    )


@_command("help", "this list")
def _help(desk: Desk, _: str) -> None:
    rows = [(each.usage, each.purpose) for each in COMMANDS.values()]
    desk.show(table(rows), "Any other line is an answer. The start of a command's name will do.")


@_command("quit", "stop; your progress is saved")
def _quit(desk: Desk, _: str) -> None:
    raise Quit

"""Number and choice parts as Moodle XML.

Each part gets a category that holds its variants, from which a quiz can draw a random question.
"""

import base64
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from heatquiz.course.handouts.statement import givens_table
from heatquiz.course.html import paragraphs, text
from heatquiz.errors import HeatQuizError
from heatquiz.exercise.figure.build import figures_of
from heatquiz.exercise.figure.svg import to_svg
from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.parts.choice import ChoicePart
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.template import Template
from heatquiz.exercise.variant import Variant, draw
from heatquiz.files.text import printable
from heatquiz.records import record
from heatquiz.work import SECONDS_FOR_A_VARIANT, limited

_DRAWS_PER_VARIANT = 10
# Moodle's import takes only the grades on its list, which has every 1/n up to here.
_SMALLEST_SHARE = 10


@record
class MoodleQuiz:
    xml: bytes
    questions: int
    left_out: tuple[str, ...]


def make_quiz(templates: Iterable[Template], variants: int) -> MoodleQuiz:
    quiz = Element("quiz")
    left_out: list[str] = []
    count = 0
    for template in templates:
        try:
            with limited(variants * SECONDS_FOR_A_VARIANT):
                by_part = _questions(template, variants, left_out)
        except HeatQuizError as error:
            left_out.append(f"{template.id}: it cannot be drawn ({error})")
            continue
        for part_id, questions in by_part.items():
            quiz.extend([_category(template.id, part_id), *questions])
            count += len(questions)
    indent(quiz)
    xml = tostring(quiz, encoding="UTF-8", xml_declaration=True) + b"\n"
    return MoodleQuiz(xml, count, tuple(dict.fromkeys(left_out)))


def _questions(template: Template, wanted: int, left_out: list[str]) -> dict[str, list[Element]]:
    by_part: dict[str, list[Element]] = {}
    found = 0
    for variant in _different_variants(template, wanted):
        found += 1
        for part in variant.parts:
            if obstacle := _obstacle(part):
                left_out.append(f"{template.id}, part {part.id}: {obstacle}")
            else:
                by_part.setdefault(part.id, []).append(_question(variant, part))
    if by_part and found < wanted:
        left_out.append(f"{template.id}: repeated variants; {found} of {wanted} differ")
    return by_part


def _different_variants(template: Template, wanted: int) -> Iterator[Variant]:
    seen = set()
    for seed in range(1, wanted * _DRAWS_PER_VARIANT + 1):
        variant = draw(template, seed)
        content = variant.text, givens_table(variant), *(part.ask for part in variant.parts)
        if content not in seen:
            seen.add(content)
            yield variant
        if len(seen) == wanted:
            return


def _obstacle(part: Part) -> str | None:
    if isinstance(part, ChoicePart):
        too_many = len(part.right_letters) > _SMALLEST_SHARE
        return f"Moodle cannot share a grade by more than {_SMALLEST_SHARE}" if too_many else None
    return None if isinstance(part, NumberPart) else f"Moodle cannot mark a {part.kind} part"


def _with_text(parent: Element, tag: str, content: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = printable(content)
    return element


def _settings(parent: Element, **values: str) -> None:
    for tag, value in values.items():
        SubElement(parent, tag).text = value


def _category(*names: str) -> Element:
    category = Element("question", type="category")
    path = "/".join(name.replace("/", "//") for name in names)
    _with_text(category, "category", f"$course$/top/HeatQuiz/{path}")
    return category


def _question(variant: Variant, part: Part) -> Element:
    question = Element("question", type="numerical" if part.kind == "number" else "multichoice")
    _with_text(question, "name", f"{variant.template.id} {part.id} seed {variant.seed}")
    _add_statement(question, variant, part)
    _settings(question, defaultgrade=f"{part.points:g}")
    if isinstance(part, NumberPart):
        _add_number(question, variant, part)
    elif isinstance(part, ChoicePart):
        _add_options(question, part)
    return question


def _add_statement(question: Element, variant: Variant, part: Part) -> None:
    figures = {f"figure-{n}.svg": each for n, each in enumerate(figures_of(variant, part.id), 1)}
    images = "".join(
        f'<p><img src="@@PLUGINFILE@@/{name}" alt="{text(figure.description)}"></p>'
        for name, figure in figures.items()
    )
    html = paragraphs(variant.text) + images + givens_table(variant)
    # A question may lean on the one before it: "How large is it?"
    if earlier := variant.parts[: variant.parts.index(part)]:
        asks = "".join(f"<li>{text(each.ask)}</li>" for each in earlier)
        html += f"<p>Earlier steps, which you need not answer here:</p><ol>{asks}</ol>"
    html += f"<p><strong>{text(part.ask)}</strong></p>"
    if isinstance(part, NumberPart) and part.unit.symbol:
        html += paragraphs(f"Type the number alone, in {part.unit.symbol}.")
    statement = _with_text(question, "questiontext", html, format="html")
    for name, figure in figures.items():
        file = SubElement(statement, "file", name=name, path="/", encoding="base64")
        file.text = base64.b64encode(to_svg(figure).encode()).decode()


def _add_number(question: Element, variant: Variant, part: NumberPart) -> None:
    """Moodle's tolerance is absolute, and in the unit of the answer."""
    key = part.key(variant)
    value = part.in_own_unit(key)
    tolerance = abs(part.in_own_unit(key + part.allowance(key)) - value)
    answer = _with_text(question, "answer", f"{value:.14g}", fraction="100")
    _settings(answer, tolerance=f"{tolerance:.12g}")


def _add_options(question: Element, part: ChoicePart) -> None:
    single, shuffle = str(not part.multiple).lower(), str(part.shuffle).lower()
    _settings(question, single=single, shuffleanswers=shuffle, answernumbering="abc")
    right = len(part.right_letters)
    wrong = len(part.options) - right
    # Ticking every option must earn nothing.
    penalty = -100 / min(wrong, _SMALLEST_SHARE) if part.multiple and wrong else 0
    for option in part.options:
        fraction = f"{round(100 / right if option.correct else penalty, 5):.7g}"
        answer = _with_text(question, "answer", text(option.text), fraction=fraction, format="html")
        _with_text(answer, "feedback", text(option.feedback), format="html")

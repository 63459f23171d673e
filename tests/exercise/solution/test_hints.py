"""The ladder climbs from the idea to the set-up, and stops short of the key."""

import re

import pytest

from heatquiz.exercise.solution.hints import hints
from heatquiz.exercise.template import load_template
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark
from heatquiz.notation.style import Style
from heatquiz.resources import QUESTION_BANK
from tests.grading.scenes import SET, WRITTEN, exercise
from tests.samples.loading import written

ASCII = Style(ascii=True)


def stated_sides(variant, part):
    """Whatever a student could copy out of the model's own hints."""
    for hint in hints(variant, part.id, ASCII)[len(part.hints) :]:
        for equation in re.sub(r"\n {3,}", " ", hint).split("\n")[1:]:
            yield equation.strip() if part.kind == "balance" else equation.split(" = ")[-1].strip()


def give_aways(variant):
    for part in variant.parts:
        if part.kind not in ("number", "formula", "balance"):
            continue
        for side in stated_sides(variant, part):
            is_sum = part.kind == "number" and not re.fullmatch(r"-?[\d.e-]+( [^*+-]+)?", side)
            if not is_sum and mark(variant, part.id, side).status == "correct":
                yield part.id, side


@pytest.mark.parametrize("name", [*SET, *WRITTEN])
def test_no_hint_of_a_sample_is_the_answer(name):
    assert list(give_aways(exercise(name))) == []


@pytest.mark.parametrize("path", sorted(QUESTION_BANK.rglob("*.toml"))[::6], ids=lambda p: p.stem)
def test_no_hint_of_the_bank_is_the_answer(path):
    assert list(give_aways(draw(load_template(path), 2))) == []


def test_idea_then_equation_then_numbers():
    idea, equation, numbers = hints(exercise("ball"), "radiated")
    assert "large surroundings" in idea
    assert "kelvin" in idea
    assert "ε σ A_b (T_b⁴ − T_r⁴)" in equation
    assert "(473.15 K)⁴ − (293.15 K)⁴" in numbers
    assert "213" not in numbers


def test_the_key_of_another_part_stays_a_symbol():
    numbers = hints(exercise("shield"), "foil")[-1]
    assert "your Q̇_net,1 from part 2" in numbers
    assert "324" not in numbers


def test_the_authors_hints_come_first_and_a_plain_key_gets_no_equation():
    variant = draw(
        written("""
        [surface]
        1 = { area = "1[m^2]", sees = ["2"] }
        2 = { area = "4[m^2]" }
        [[part]]
        id = "a"
        ask = "?"
        answer = "Phi_12"
        hints = ["Look at it."]
        """),
        1,
    )
    first, *others = hints(variant, "a")
    assert first == "Look at it."
    assert others
    assert not any("= 1" in hint for hint in others)


def test_a_choice_keeps_a_wrong_option_in_play():
    options = ", ".join(
        f'{{ text = "{n}", feedback = "No.", correct = {str(n == 0).lower()} }}' for n in range(3)
    )
    variant = draw(
        written(f'[[part]]\nid = "a"\nask = "?"\nkind = "choice"\noption = [{options}]'), 1
    )
    struck = re.findall(r"It is not (\w)\)", " ".join(hints(variant, "a")))
    assert len(struck) == 1
    assert struck[0] not in variant.part("a").right_letters

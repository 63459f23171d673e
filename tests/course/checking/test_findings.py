"""Each flaw is planted in a sound template, and must be found on its line."""

import pytest

from heatquiz.course.checking.many_files import check_files, files_to_check, findings_of
from heatquiz.exercise.bank import Bank

SOUND = """\
format = 1
id = "ball"
title = "A ball in a shell"
topic = "enclosures"
stars = 1
text = "A ball at {T_1}."
require = ["T_1 > T_2"]

[given]
A_1 = { from = 1, to = 2, step = 0.1, unit = "m^2", label = "Area of the ball" }
A_2 = { value = 4, unit = "m^2", label = "Area of the shell" }
T_1 = { from = 150, to = 250, step = 5, unit = "°C", label = "Ball" }
T_2 = { value = 60, unit = "°C", label = "Shell" }
eps_1 = { choices = [0.5, 0.6], label = "Emissivity" }

[surface.1]
area = "A_1"
emissivity = "eps_1"
temperature = "T_1"
sees = ["2"]

[surface.2]
area = "A_2"
temperature = "T_2"

[[part]]
id = "net"
ask = "Net flow?"
answer = "Qnet_1"
unit = "W"

[[part]]
id = "shine"
kind = "formula"
ask = "Brightness?"
answer = "Q_1"
symbols = ["eps_1", "A_1", "T_1", "T_2"]

[[example]]
set = { A_1 = 1, T_1 = 200, eps_1 = 0.5 }
expect = { net = 1071.7 }
"""
NO_EXAMPLE = (SOUND[SOUND.index("[[example]]") :], "")
NET = 'answer = "Qnet_1"\nunit = "W"'


def checked(folder, *changes, count=60, name="ball.toml"):
    text = SOUND
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    (folder / name).write_text(text, encoding="utf-8")
    bank = Bank(bundled=False)
    files = files_to_check([str(folder)], bank)
    return findings_of(files, check_files(files, count, bank), bank)


def test_a_sound_template_has_no_findings(tmp_path):
    assert checked(tmp_path) == []


@pytest.mark.parametrize(
    ("change", "code", "line", "words"),
    [
        (("emissivity =", "emisivity ="), "template", 18, "did you mean emissivity"),
        (('"Qnet_1"', '"Qnet_7"'), "template", 29, "Qnet_7"),
        (('unit = "W"', 'unit = "K"'), "template", 29, "dimension"),
        (('sees = ["2"]\n', ""), "template", 16, "Phi_11"),
        (("value = 4,", "value = 1.5,"), "draw", 16, "Phi_2"),
        (("[0.5, 0.6]", "[0.5, 1.2]"), "draw", 18, "1.2"),
        (("T_1 > T_2", "T_1 < T_2"), "draw", 7, "no draw meets"),
        (('"Qnet_1"', '"Qnet_1/(eps_1 - 0.6)"'), "draw", 29, "no value"),
        (('"T_1", "T_2"]', '"T_1"]'), "model-answer", 32, "T_2"),
        (("1071.7", "1090"), "example", 41, "1071.69"),
        (("net = 1071.7", 'shine = "sigma*A_1*T_1^4"'), "example", 41, "marked wrong"),
        (("net = 1071.7", "nett = 1"), "example", 41, "no part"),
        (("set = { A_1", "set = { B_1"), "example", 39, "no given"),
        (("stars = 1", "stars = "), "file", 5, "not valid TOML"),
    ],
)
def test_an_error_is_found_on_its_line(tmp_path, change, code, line, words):
    errors = [found for found in checked(tmp_path, change) if found.level == "error"]
    assert {found.code for found in errors} <= {code, "example"}
    found = next(found for found in errors if found.code == code)
    assert words in found.message
    assert found.line == line


def test_an_error_of_some_draws_is_reported_once_with_a_seed_that_shows_it(tmp_path):
    (found,) = checked(tmp_path, ("[0.5, 0.6]", "[0.5, 0.5, 0.6, 0.6, 1.2, 1.3]"))
    assert str(found).startswith(f"{tmp_path / 'ball.toml'}:18: ")
    assert str(found).endswith(f"(seed {found.seed})")
    assert checked(tmp_path, ("[0.5, 0.6]", "[0.5, 0.5, 0.6, 0.6, 1.2, 1.3]"), count=found.seed)


def test_several_faults_are_reported_at_once(tmp_path):
    found = checked(tmp_path, ("title", "titel"), ('"Qnet_1"', '"Qnet"'), ("{T_1}", "{T_9}"))
    assert {3, 6, 29} <= {each.line for each in found}


def test_a_part_without_a_key_hides_no_other(tmp_path):
    changes = (('"Qnet_1"', '"Qnet_1/(Phi_12 - 1)"'), ('"T_1", "T_2"]', '"T_1"]'), NO_EXAMPLE)
    found = checked(tmp_path, *changes)
    assert [(each.line, each.code) for each in found] == [(29, "draw"), (32, "model-answer")]


def test_a_fault_of_an_alternative_points_into_it(tmp_path):
    layers = '[[alternative]]\n\n[[alternative]]\nsurface.2.emissivity = "3*eps_1"\n'
    (found,) = checked(tmp_path, (NO_EXAMPLE[0], layers))
    assert (found.line, found.code) == (42, "draw")


def test_a_fault_is_reported_once_for_each_place_where_it_is_written(tmp_path):
    layers = '[[alternative]]\nsurface.2.emissivity = "3*eps_1"\n' * 2
    assert [each.line for each in checked(tmp_path, (NO_EXAMPLE[0], layers))] == [40, 42]
    shared = (NO_EXAMPLE[0], "[[alternative]]\n" * 2), ("[0.5, 0.6]", "[0.5, 1.2]")
    assert [each.line for each in checked(tmp_path, *shared)] == [18]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ([("step = 0.1", "step = 1"), ("step = 5", "step = 50")], "few-variants"),
        ([("T_1 > T_2", "T_1 > 522[K] and A_1 < 1.35[m^2]")], "few-variants"),
        ([(NET, 'answer = "(A_2 + A_1/100)*3"\nunit = "m^2"')], "key-hardly-varies"),
        ([(NET, 'answer = "T_1 - 473.15[K]"\nunit = "K"')], "key-nearly-zero"),
        ([(NET, 'answer = "Qnet_1 + Qnet_2"\nunit = "W"')], "key-nearly-zero"),
        ([(NET, 'answer = "1.002*T_1"\nunit = "K"')], "given-passes"),
        ([("[0.5, 0.6]", "[0.995, 0.996]")], "mistake-passes"),
    ],
)
def test_a_weakness_is_a_warning(tmp_path, changes, code):
    found = checked(tmp_path, NO_EXAMPLE, *changes)
    assert {each.level for each in found} == {"warning"}
    assert code in {each.code for each in found}


def test_a_zero_key_with_an_amount_as_tolerance_is_sound(tmp_path):
    zero = 'answer = "Qnet_1 + Qnet_2"\nunit = "W"\ntolerance = "0.01 W"'
    assert checked(tmp_path, NO_EXAMPLE, (NET, zero)) == []


def test_a_broken_file_does_not_stop_the_others_and_a_repeated_id_is_an_error(tmp_path):
    (tmp_path / "a-binary.toml").write_bytes(bytes(range(256)))
    for number in range(4):
        checked(tmp_path, ('id = "ball"', f'id = "ball-{number}"'), count=1, name=f"{number}.toml")
    (tmp_path / "twin.toml").write_text(SOUND, encoding="utf-16")
    found = checked(tmp_path, count=2)
    assert [(each.file, each.line, each.code) for each in found] == [
        (str(tmp_path / "a-binary.toml"), 1, "file"),
        (str(tmp_path / "twin.toml"), 2, "repeated-id"),
    ]


@pytest.mark.parametrize(
    "slip",
    [
        ("stars = 1", 'stars = 1\nautor = "me"'),
        ("step = 5,", 'step = "5",'),
        ('sees = ["2"]', 'sees = "2"'),
        ('["T_1 > T_2"]', '"T_1 > T_2"'),
    ],
)
def test_a_slip_of_form_hides_no_other_fault(tmp_path, slip):
    first, second = checked(tmp_path, slip, ('"Qnet_1"', '"Qnet_7"'))
    assert "Qnet_7" in second.message and first.line < second.line


def test_a_key_without_a_value_says_how_to_mend_it(tmp_path):
    (found,) = checked(tmp_path, NO_EXAMPLE, ('"Qnet_1"', '"Qnet_1*sqrt(eps_1 - 0.55)"'))
    assert found.message.endswith("; change the ranges, or rule the draw out with require")


def test_a_tolerance_with_no_unit_is_doubted(tmp_path):
    (found,) = checked(tmp_path, (NET, f"{NET}\ntolerance = 0.01"))
    assert (found.level, found.code, found.line) == ("warning", "bare-tolerance", 31)
    assert "means 0.01 W" in found.message


def test_an_assignment_has_its_faults_on_their_lines_and_its_templates_drawn(tmp_path):
    (tmp_path / "ball.toml").write_text(SOUND.replace("0.6]", "1.2]"), encoding="utf-8")
    week = tmp_path / "week.toml"
    week.write_text(
        'format = 1\nid = "w"\ntries = 0\n[[exercise]]\ntemplate = "ball.toml"\n'
        '[[exercise]]\ntemplate = "absent"\npionts = 2\n',
        encoding="utf-8",
    )
    bank = Bank(bundled=False)
    files = files_to_check([str(week)], bank)
    found = findings_of(files, check_files(files, 20, bank), bank)
    assert [(each.file[-9:], each.line) for each in found] == [
        ("week.toml", 3),
        ("week.toml", 7),
        ("week.toml", 8),
        ("ball.toml", 18),
    ]
    assert found[0].message.startswith("tries: ")


def test_a_misspelt_topic_is_doubted_but_a_new_one_is_not(tmp_path):
    (found,) = checked(tmp_path, ('"enclosures"', '"Enclosure"'), count=1)
    assert (found.code, found.line) == ("new-topic", 4) and "mean enclosures?" in found.message
    assert checked(tmp_path, ('"enclosures"', '"conduction"'), count=1) == []

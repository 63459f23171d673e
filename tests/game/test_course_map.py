import pytest

from heatquiz.game.course_map import load_course_map

SYLLABUS = (
    "blackbody surfaces kirchhoff view-factors brightness balances enclosures shields multimode "
    "gases atmosphere inverse convection"
)


def loaded(folder, text, topics=(), encoding="utf-8"):
    (folder / "course-map.toml").write_text(text, encoding=encoding)
    return load_course_map([folder], topics)


def test_the_bundled_map_is_the_syllabus_with_prerequisites_first():
    course = load_course_map([], [])
    topics = [station.topic for station in course.stations]
    assert (topics, course.faults) == (SYLLABUS.split(), ())
    for place, station in enumerate(course.stations):
        assert set(station.after) <= set(topics[:place])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_bank_adds_and_changes_stations(tmp_path, encoding):
    text = """
    [[station]]
    topic = "ovens"
    title = "Öfen"
    after = ["surfaces"]
    [[station]]
    topic = "surfaces"
    title = "Week 2"
    """
    stations = loaded(tmp_path, text, encoding=encoding).stations
    assert (stations[1].title, stations[1].after) == ("Week 2", ("blackbody",))
    assert (stations[-1].title, len(stations)) == ("Öfen", 14)


def test_a_bank_brings_its_own_map_and_other_topics_still_show(tmp_path):
    course = loaded(tmp_path, 'replace = true\n[[station]]\ntopic = "ovens"', ["heat-pipes"])
    assert [station.title for station in course.stations] == ["Ovens", "Heat pipes"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[[station]", "course-map.toml:1"),
        ("format = 2", "format = 1"),
        ("station = [3]", "needs a topic"),
        ('[[station]]\ntopic = "a"\nbefore = []', "unknown key 'before'"),
        ('[[station]]\ntopic = "a"\nafter = "shields"', "must be a list"),
        ('[[station]]\ntopic = "a"\nafter = ["b"]', "'b', which is no station"),
        ('[[station]]\ntopic = "blackbody"\nafter = ["shields"]', "circle"),
    ],
)
def test_a_broken_map_is_reported_and_left_out(tmp_path, text, cause):
    course = loaded(tmp_path, text)
    assert cause in course.faults[0]
    assert course.stations == load_course_map([], []).stations

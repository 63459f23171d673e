import csv
import io
import json

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from heatquiz.course.log_export import FORMATS
from heatquiz.course.log_import import read_log
from heatquiz.files.reading import FileError
from tests.course.strategies import JSON_VALUES
from tests.store.attempts import attempt

LOG = [attempt(1), attempt(2, text="=1\x00\x1b[2J\ud800", status="wrong", score=0.0, seed=10**20)]


def saved(tmp_path, **changes):
    data = json.loads(FORMATS["json"](LOG))
    data["attempts"][1].update(changes)
    path = tmp_path / "log.json"
    path.write_text(json.dumps(data), encoding="utf-8")
    return path


def test_json_gives_back_the_exact_log(tmp_path, store):
    assert store.append(read_log(saved(tmp_path))) == 2
    assert list(store.log("ada")) == LOG
    assert json.loads(FORMATS["json"]([]))["attempts"] == []


def test_csv_has_a_row_per_attempt_with_the_text_as_typed():
    first, second = csv.DictReader(io.StringIO(FORMATS["csv"](LOG).decode()))
    assert (first["answer"], first["score"], first["template"]) == ("7,42 kW", "1", "sample-cupola")
    assert (first["time"], second["answer"]) == ("2027-01-15T08:01:00+00:00", "'=1")


def test_xlsx_has_real_numbers_and_dates():
    header, *rows = openpyxl.load_workbook(io.BytesIO(FORMATS["xlsx"](LOG))).active.values
    first, second = (dict(zip(header, row, strict=True)) for row in rows)
    assert (first["score"], first["time"].hour, second["seed"]) == (1, 8, str(10**20))


@pytest.mark.parametrize(
    "change",
    [
        {"score": 7},
        {"score": float("nan")},
        {"status": "splendid"},
        {"order": 2**70},
        {"part_number": 9},
        {"time": "2027-01-15T08:00:00"},
        {"local_date": "9999-12-31"},
        {"template_id": "\x1b[2J"},
        {"values": {"R": float("inf")}},
        {"text": None},
        {"text": "x" * 30_000},
    ],
    ids=lambda change: next(iter(change)),
)
def test_one_unsound_attempt_stops_the_whole_import(tmp_path, store, change):
    with pytest.raises(FileError, match=f"attempt 2 is damaged .*{next(iter(change))}"):
        store.append(read_log(saved(tmp_path, **change)))
    assert store.count("ada") == 0


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("[]", "not written by"),
        ('{"heatquiz": "hand-in"}', "heatquiz collect"),
        ('{"heatquiz": "log", "format": 2}', "newer"),
        ('{"heatquiz": "log", "format": 1}', "missing"),
    ],
)
def test_other_files_are_named_for_what_they_are(tmp_path, content, cause):
    (tmp_path / "log.json").write_text(content, encoding="utf-8")
    with pytest.raises(FileError, match=cause):
        read_log(tmp_path / "log.json")


@settings(max_examples=150)
@given(st.sampled_from(sorted(json.loads(FORMATS["json"](LOG))["attempts"][0])), JSON_VALUES)
def test_any_value_is_refused_or_can_be_exported_again(tmp_path_factory, name, value):
    try:
        log = list(read_log(saved(tmp_path_factory.getbasetemp(), **{name: value})))
    except FileError as error:
        assert "attempt 2" in str(error)
    else:
        assert len(json.loads(FORMATS["json"](log))["attempts"]) == 2
        assert FORMATS["csv"](log).startswith(b"student,")

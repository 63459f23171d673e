"""The stations of the course and their prerequisites, from course-map.toml files."""

from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any

from heatquiz.files.reading import FileError, read_toml
from heatquiz.files.text import one_line
from heatquiz.records import record
from heatquiz.resources import DATA

FILE_NAME = "course-map.toml"
SIZE_LIMIT = 200_000
_STATION_KEYS = {"topic": str, "title": str, "summary": str, "after": list}


@record(slots=True)
class Station:
    """A topic on the map. `after` holds the topics that it builds on."""

    topic: str
    title: str
    summary: str = ""
    after: tuple[str, ...] = ()


@record(slots=True)
class CourseMap:
    """The stations in the order of the course, and a message for each map file left out."""

    stations: tuple[Station, ...]
    faults: tuple[str, ...]


class _Unsound(Exception):
    """What is wrong in a map file."""


def load_course_map(bank_folders: Iterable[Path], topics: Iterable[str]) -> CourseMap:
    """The bundled map as the banks' own maps change it, with a station for any topic left over."""
    stations: dict[str, Station] = {}
    faults = []
    for path in (folder / FILE_NAME for folder in (DATA, *bank_folders)):
        if not path.is_file():
            continue
        try:
            stations = _merged(stations, read_toml(path, SIZE_LIMIT)[0])
        except FileError as error:
            faults.append(str(error))
        except _Unsound as error:
            faults.append(f"{path}: {error}")
    for topic in sorted(set(topics) - stations.keys()):
        stations[topic] = Station(topic, _title_of(topic))
    return CourseMap(tuple(stations.values()), tuple(faults))


def _merged(stations: Mapping[str, Station], table: Mapping[str, Any]) -> dict[str, Station]:
    _check_keys(table, {"format": int, "replace": bool, "station": list})
    if table.get("format", 1) != 1:
        raise _Unsound("this version of HeatQuiz reads only format = 1")
    merged = {} if table.get("replace") else dict(stations)
    for keys in table.get("station", []):
        station = _station(keys, stations)
        merged[station.topic] = station
    _check_prerequisites(merged)
    return merged


def _station(keys: object, known: Mapping[str, Station]) -> Station:
    if not isinstance(keys, dict) or not keys.get("topic"):
        raise _Unsound('every [[station]] needs a topic, as in topic = "shields"')
    _check_keys(keys, _STATION_KEYS)
    topic = keys["topic"]
    before = known.get(topic) or Station(topic, _title_of(topic))
    return Station(
        topic,
        one_line(keys.get("title", before.title)),
        one_line(keys.get("summary", before.summary), 200),
        tuple(map(str, keys.get("after", before.after))),
    )


def _check_keys(table: Mapping[str, Any], types: Mapping[str, type]) -> None:
    names = {str: "text in quotes", list: "a list", bool: "true or false", int: "a whole number"}
    for key, value in table.items():
        if key not in types:
            raise _Unsound(f"unknown key '{one_line(key)}'; the keys are {', '.join(types)}")
        if not isinstance(value, types[key]):
            raise _Unsound(f"'{key}' must be {names[types[key]]}")


def _check_prerequisites(stations: Mapping[str, Station]) -> None:
    for station in stations.values():
        if unknown := [topic for topic in station.after if topic not in stations]:
            raise _Unsound(
                f"'{one_line(station.topic)}' comes after '{one_line(unknown[0])}', which is no "
                "station; add that station or change 'after'"
            )
    try:
        TopologicalSorter({topic: station.after for topic, station in stations.items()}).prepare()
    except CycleError as error:
        circle = one_line(" -> ".join(error.args[1]))
        raise _Unsound(f"the prerequisites go in a circle ({circle}); remove one") from None


def _title_of(topic: str) -> str:
    return one_line(topic.replace("-", " ").replace("_", " ")).capitalize()

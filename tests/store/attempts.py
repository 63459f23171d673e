"""Attempts for tests that need a log but no trainer."""

from datetime import UTC, date, datetime, timedelta

from heatquiz.game.attempt import Attempt


def attempt(number=1, **changes):
    usual = {
        "id": f"attempt-{number}",
        "student": "ada",
        "order": 1_800_000_000_000_000 + number,
        "template_id": "sample-cupola",
        "content_hash": "0123456789abcdef",
        "title": "Two floors under one dome",
        "topic": "enclosures",
        "stars": 3,
        "seed": number,
        "values": {"R": 2.5, "T_1": 150.0, "readings": (1.5, 2.25)},
        "variant_key": f"variant-{number}",
        "part_id": "net",
        "part_number": 4,
        "part_count": 5,
        "kind": "number",
        "ask": "What net heat flow does floor 2 receive?",
        "text": "7,42 kW",
        "read_as": "7420 W",
        "status": "correct",
        "score": 1.0,
        "seconds": 12.5,
        "time": datetime(2027, 1, 15, 8, 0, 0, 250, tzinfo=UTC) + timedelta(minutes=number),
        "local_date": date(2027, 1, 15),
        "utc_offset": 60,
        "sitting_id": f"sitting-{number}",
    }
    return Attempt(**usual | changes)

import os
from collections import Counter

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def private_home(tmp_path_factory, monkeypatch):
    """No test reads or writes the progress, settings or caches of whoever runs it."""
    for name in ("HEATQUIZ_DB", "HEATQUIZ_STUDENT", "HEATQUIZ_BANK", "NO_COLOR"):
        monkeypatch.delenv(name, raising=False)
    home = tmp_path_factory.getbasetemp() / f"home-{os.urandom(6).hex()}"
    monkeypatch.setenv("HEATQUIZ_HOME", str(home))
    return home


def pytest_terminal_summary(terminalreporter):
    """Each reason for skipping once, where `-rs` would repeat it for every test."""
    skipped = Counter(report.longrepr[2] for report in terminalreporter.stats.get("skipped", ()))
    for reason, count in skipped.items():
        terminalreporter.write_line(f"{reason} ({count} tests)")

"""Where files are: the bundled bank and data, and the folder of the user."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the bank and data inside the package; a checkout has them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

DATA = _ROOT / "data"
QUESTION_BANK = _ROOT / "question_bank"


def expanded(path: str | Path) -> Path:
    """With a leading ~ as the home folder. A name such as ~draft, which is no user's, stays."""
    return Path(os.path.expanduser(path))  # noqa: PTH111 (Path.expanduser raises on such a name)


def user_folder() -> Path:
    """Where this user's progress, settings and caches go; `HEATQUIZ_HOME` moves it."""
    if chosen := os.environ.get("HEATQUIZ_HOME"):
        return expanded(chosen)
    from platformdirs import user_data_path

    return user_data_path("heatquiz", appauthor=False)

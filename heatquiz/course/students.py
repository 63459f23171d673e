"""When two spellings of an id name the same student."""

import unicodedata

from heatquiz.files.text import printable

MAX_ID_LENGTH = 200


def student_key(student: str) -> str:
    """The id without regard to letter case or outer spaces. Seeds rest on it: never change it."""
    return unicodedata.normalize("NFKC", student).strip().casefold()


def checked_id(student: str) -> str:
    """Raises ValueError for what cannot be an id."""
    if not student.strip() or len(student) > MAX_ID_LENGTH:
        raise ValueError(f"an id has 1 to {MAX_ID_LENGTH} characters")
    if printable(student) != student or "\n" in student:
        raise ValueError("an id has no control characters")
    return student

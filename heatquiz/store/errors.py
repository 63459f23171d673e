"""Turns a database's failures into messages that say what to do."""

from heatquiz.errors import HeatQuizError


class StoreError(HeatQuizError):
    """The database cannot be used. A write that raises this has not been saved."""


LOCKED = "is locked by another program. Close that program, or wait a moment, and try again"
READ_ONLY = (
    "is read-only. Allow writing to it and to its folder, or choose another database with --db"
)
FULL = "cannot grow, because the disk or your quota is full. Free some space and try again"
DISK_FAULT = (
    "cannot be read or written: the disk is full, failing or disconnected. "
    "Free some space or reconnect it, and try again"
)
DAMAGED = (
    "is damaged, or is not a database. It was left as it is. Restore a backup, or choose "
    "a new file with --db and bring in your last JSON export with `heatquiz import`"
)
UNREACHABLE = (
    "cannot be opened. Check that it is a file in a folder that you may write to, "
    "or choose another database with --db"
)
FOREIGN = "belongs to another program. It was left as it is. Choose another database with --db"
NEWER = (
    "was written by a newer version of HeatQuiz. It was left as it is. "
    "Upgrade HeatQuiz, or choose another database with --db"
)

_BY_SQLITE_NAME = {
    "BUSY": LOCKED,
    "LOCKED": LOCKED,
    "READONLY": READ_ONLY,
    "PERM": READ_ONLY,
    "FULL": FULL,
    "IOERR": DISK_FAULT,
    "CORRUPT": DAMAGED,
    "NOTADB": DAMAGED,
    "CANTOPEN": UNREACHABLE,
    # Our statements are fixed, so one that fails has met a table that was altered or dropped.
    "ERROR": DAMAGED,
}
_BY_SQLSTATE = {
    "55P03": LOCKED,
    "40P01": LOCKED,
    "25006": "is read-only. Connect to the primary server, as a user who may write",
    "42501": "does not let this user do that. Ask its administrator for the right to read, "
    "write and create tables",
    "53100": FULL,
    "XX001": DAMAGED,
    "XX002": DAMAGED,
    "42P01": DAMAGED,
    "42703": DAMAGED,
}


def known_fault(error: BaseException) -> str | None:
    """What a driver's error means for the user, as the end of "The database X ..."."""
    if name := getattr(error, "sqlite_errorname", None):
        return _BY_SQLITE_NAME.get(name.split("_")[1])
    return _BY_SQLSTATE.get(getattr(error, "sqlstate", None) or "")

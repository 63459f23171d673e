from tests.cli.conftest import small_bank  # noqa: F401
from tests.course.conftest import room  # noqa: F401

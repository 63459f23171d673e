from tests.trainer.desk import desk_fixture  # noqa: F401

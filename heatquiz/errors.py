"""The base of every error that HeatQuiz raises on purpose."""


class HeatQuizError(Exception):
    """Something went wrong, and `str(error)` says what in words fit for the user."""

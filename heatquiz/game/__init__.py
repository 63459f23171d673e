"""The rules of the game: pure functions of the log of attempts and of a date passed in."""

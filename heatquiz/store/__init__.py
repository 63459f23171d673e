"""The database: the log of attempts, and the work that an instructor collects."""

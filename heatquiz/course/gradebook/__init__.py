"""Scores, a row per student, and the files that they are written to."""

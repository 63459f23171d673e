"""Worked solutions and hints, written from the model of an exercise."""

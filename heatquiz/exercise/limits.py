"""Limits on a template, far above real use, so that a stranger's file cannot hang the trainer."""

MOST_BYTES = 256 * 1024
MOST_CHARACTERS = 20_000
"""In one text, also once its values are filled in."""
MOST_SURFACES = 100
MOST_BANDS = 12
MOST_GIVENS = 200
MOST_LETS = 500
MOST_PARTS = 50
MOST_ALTERNATIVES = 30
MOST_LIST_ITEMS = 1000
MOST_REDRAWS = 2000
MOST_FAULTS = 100
"""Reported for one file."""

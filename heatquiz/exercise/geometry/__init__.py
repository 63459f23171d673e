"""A template's `[geometry]`, and the areas and view factors that follow from it."""

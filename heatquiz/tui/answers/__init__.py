"""A widget for each kind of part."""

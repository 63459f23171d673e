"""Proving templates sound, for `heatquiz check`."""

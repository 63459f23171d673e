"""Radiation physics."""

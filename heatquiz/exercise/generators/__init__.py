"""Endless scenes: the tables of a template, invented from a seed."""

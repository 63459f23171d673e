"""Surfaces and views, turned into view-factor algebra, equations and solved states."""

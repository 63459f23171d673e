"""Curves described in words: their features, their typed form, and how they are drawn."""

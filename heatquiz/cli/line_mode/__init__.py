"""The whole trainer as lines of text, for screen readers and pipes."""

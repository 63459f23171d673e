"""The kinds of part, one a file: what each asks and what its key is."""

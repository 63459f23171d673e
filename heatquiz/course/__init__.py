"""A class: assignments, hand-ins, the gradebook, and the files that carry work elsewhere."""

"""The algebra behind model answers: a quantity of a model, written in chosen symbols."""

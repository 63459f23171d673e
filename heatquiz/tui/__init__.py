"""The Textual app. It holds no rules: those are the trainer's."""

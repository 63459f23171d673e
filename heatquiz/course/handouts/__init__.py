"""Exercises for use outside HeatQuiz: on paper and in Moodle."""

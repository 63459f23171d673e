"""HeatQuiz: a trainer for radiative heat transfer."""

"""Templates, the bank, drawn variants, and their solutions and figures."""

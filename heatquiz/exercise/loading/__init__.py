"""From the tables of a template file to a problem, with every fault reported at once."""

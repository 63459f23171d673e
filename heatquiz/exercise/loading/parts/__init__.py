"""Loading `[[part]]`, a file for each kind."""

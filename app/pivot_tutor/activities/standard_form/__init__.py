"""Converting a general problem to standard form."""

"""The bounds on an option's price."""

"""Questions about the dual of a linear program."""

"""Setting up the first tableau of the Big-M method."""

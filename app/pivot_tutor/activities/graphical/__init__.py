"""The graphical method, for two variables."""

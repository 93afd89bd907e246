"""Each stored format, as a step from the one before."""

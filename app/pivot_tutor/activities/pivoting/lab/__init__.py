"""The efficiency lab: races, Klee–Minty counts, and the average case."""

"""A truss of least weight."""

"""Minimum-cost flows. A spanning tree is a basis, so every step is a pivot of the equivalent dictionary."""

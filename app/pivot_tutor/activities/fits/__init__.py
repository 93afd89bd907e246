"""Fitting a line to points, in three norms."""

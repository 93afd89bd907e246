"""Pivoting on the dictionaries of a linear program."""

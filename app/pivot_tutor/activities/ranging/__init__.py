"""Prices and ranges, read off a final dictionary."""

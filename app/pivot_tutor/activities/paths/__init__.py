"""Shortest paths by labels, and the critical path of a project."""

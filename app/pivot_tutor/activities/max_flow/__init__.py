"""The maximum flow, by augmenting paths."""

"""The network simplex method with capacities."""

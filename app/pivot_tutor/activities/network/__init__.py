"""The network simplex method: the steps of pivoting, told in arcs, cycles and cuts."""

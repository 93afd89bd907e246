"""The revised simplex method, in matrix form."""

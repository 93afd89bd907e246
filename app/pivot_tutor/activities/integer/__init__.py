"""Branch and bound, and Gomory cuts. Pivots inside a node are judged like any others."""

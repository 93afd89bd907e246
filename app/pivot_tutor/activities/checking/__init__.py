"""Check my work: a student's own tableaus or dictionaries, held against the true ones. It keeps no session."""

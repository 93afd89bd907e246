"""The transportation problem, in the table of the textbooks."""

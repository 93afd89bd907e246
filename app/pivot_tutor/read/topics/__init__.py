"""Problems that are no linear program as they stand. Each is a heading that says what it is, and then its data."""

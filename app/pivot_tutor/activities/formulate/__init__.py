"""From a word problem to its linear program."""

"""The mathematics: problems, dictionaries, rules, methods and certificates."""

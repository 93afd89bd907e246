"""The path of units: what a learner has shown, and what they should meet next."""

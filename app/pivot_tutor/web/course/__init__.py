"""Instructors and their students: accounts, rosters, assignments and grades."""

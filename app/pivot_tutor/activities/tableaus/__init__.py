"""The methods of the books with artificial variables, and setting up their first tableau."""

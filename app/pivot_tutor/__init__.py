"""A tutor for the simplex method, in exact arithmetic.

Only the names exported here are public. Every module inside the package is private.
"""

from pivot_tutor.maths.errors import InputError
from pivot_tutor.notebook import Dictionary, Problem, Solution

__all__ = ["Dictionary", "InputError", "Problem", "Solution"]

"""Calculations: one activity that runs any row of stages, each with blanks to fill in."""

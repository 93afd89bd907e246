"""A folder for each thing that a student can do. `catalogue.py` lists them."""

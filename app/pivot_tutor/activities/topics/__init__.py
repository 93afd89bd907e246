"""What the calculations of a first course share: storing, limits, listing and drawing."""

"""Short calculations, each for one idea that a beginner needs before a whole method."""

"""Problems with a parameter μ."""

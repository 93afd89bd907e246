"""The efficient frontier. The parametric walk finds its portfolios, and the student weighs them up."""

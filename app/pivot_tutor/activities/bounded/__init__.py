"""The simplex method for problems in general form, with bounds on variables and on rows."""

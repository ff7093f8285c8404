"""Makes one grid of a survey's points, or of several grids."""

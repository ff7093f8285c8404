"""Gravity reductions, the effect of terrain, and the gradient tensor."""

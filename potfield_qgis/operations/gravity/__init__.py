"""Reductions and transforms of gravity grids and stations."""

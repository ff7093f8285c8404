"""Transforms of magnetic grids."""

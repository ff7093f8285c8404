"""Transforms of magnetic grids, and the main field that they need."""

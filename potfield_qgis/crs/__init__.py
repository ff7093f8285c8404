"""Coordinate systems: where cells and points lie on the ground, and the main field there."""

"""Tells the noise in a grid from the field of rocks."""

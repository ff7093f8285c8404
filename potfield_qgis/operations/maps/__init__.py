"""Colours, map sheets, profiles and statistics of several grids."""

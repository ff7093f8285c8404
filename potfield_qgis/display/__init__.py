"""Styles, layer names, plots and reports."""

"""Styles, finished maps and plots."""

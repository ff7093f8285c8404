"""Whole jobs on data, which know nothing of Processing's parameters."""

"""Surveys made of lines: finding the lines, and correcting and levelling them."""

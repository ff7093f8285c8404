"""Dates and times as loggers write them."""

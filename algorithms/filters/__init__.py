"""Filters that return a field."""

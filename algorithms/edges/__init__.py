"""Derivatives and edge maps."""

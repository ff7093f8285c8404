"""Corrects and levels flight lines."""

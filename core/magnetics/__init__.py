"""Transforms that depend on the directions of the main field and of the magnetization."""

"""Reads a survey's points from a layer or a file, and leaves out what is no measurement."""

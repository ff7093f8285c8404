"""The translations, and their loading."""

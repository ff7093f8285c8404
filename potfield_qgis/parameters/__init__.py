"""The values that Processing gives a run."""

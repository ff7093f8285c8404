"""The automatic reduction: the likeliest field at the pole, given the data."""

"""A chain of filters, kept step by step so that a changed setting shows at once."""

"""The reader and the writer of vector layers, and what is read through them."""

"""The reader and the writer of raster layers, and what is read through them."""

"""Where a layer's data, style and records are kept."""

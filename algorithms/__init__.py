"""The plugin, its provider and its algorithms: parameters, help and wiring."""

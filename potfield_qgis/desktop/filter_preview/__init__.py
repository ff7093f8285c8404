"""The panel in which a chain of filters is tuned by eye."""

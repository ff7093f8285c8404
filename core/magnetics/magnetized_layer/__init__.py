"""The reduction to the pole by an equivalent layer, for low magnetic latitudes."""

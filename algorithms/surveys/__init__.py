"""Import and gridding."""

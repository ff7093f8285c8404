"""The files of a ground gravity survey: meters' dumps, field books and GPS tables."""

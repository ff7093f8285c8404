"""Line files and tables of stations."""

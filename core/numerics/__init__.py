"""What any method may use: strips, threads, arrays on disk, interpolation and scipy."""

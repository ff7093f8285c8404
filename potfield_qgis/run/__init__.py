"""One run of an algorithm: its inputs, its log, and the job that holds all its parts."""

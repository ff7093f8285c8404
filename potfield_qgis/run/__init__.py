"""One run of an algorithm: its parameters, inputs, log and memory budget."""

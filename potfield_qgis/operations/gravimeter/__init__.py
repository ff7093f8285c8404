"""From a gravimeter's files to gravity at stations."""

"""Harmonica's dense equivalent sources at their best: `run_harmonica_sources.py TRIAL.npz`.

Prints the least error of twenty settings, which only the right answer can pick.
"""

from __future__ import annotations

import itertools
import json
import sys

import harmonica
import numpy as np

DEPTHS = 0.5, 1, 2, 4, 8  # line spacings
DAMPINGS = 1e-4, 1e-2, 1, 100


def main(path: str) -> None:
    trial, errors = np.load(path), []
    spacing, readings, targets = float(trial["spacing"]), trial["readings"], trial["targets"]
    for depth, damping in itertools.product(DEPTHS, DAMPINGS):
        sources = harmonica.EquivalentSources(
            damping, depth=depth * spacing, block_size=spacing / 2
        ).fit(tuple(readings[:3]), readings[3])
        errors.append(np.sqrt(np.mean((sources.predict(tuple(targets[:3])) - targets[3]) ** 2)))
    print(json.dumps({"error": float(min(errors))}))


if __name__ == "__main__":
    main(sys.argv[1])

"""Harmonica's gradient-boosted sources: `run_harmonica_boosted.py TRIAL.npz SETTINGS_AS_JSON`."""

from __future__ import annotations

import json
import sys

import harmonica
import numpy as np

from usage import peak_megabytes, report


def main(path: str, settings: str) -> None:
    trial = np.load(path)
    readings, nodes = trial["readings"], trial["nodes"]

    def work(rows: slice = slice(None)) -> None:
        sources = harmonica.EquivalentSourcesGB(random_state=0, **json.loads(settings))
        sources.fit(tuple(readings[:3, rows]), readings[3, rows])
        np.save(f"{path}.npy", sources.predict(tuple(nodes[:, rows])))

    baseline = peak_megabytes()
    work(slice(0, None, 100))  # compiles the kernels
    report(work, 1, baseline=baseline)


if __name__ == "__main__":
    main(*sys.argv[1:])

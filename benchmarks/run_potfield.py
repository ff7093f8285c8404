"""Times Potfield in a process of its own: `run_potfield.py STEPS_AS_JSON RUNS`; prints JSON."""

from __future__ import annotations

import json
import os
import sys
import time

from usage import peak_megabytes, report


def main(steps: list[tuple[str, dict]], runs: int) -> None:
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(f"{application.pkgDataPath()}/python/plugins")
    import processing
    from processing.core.Processing import Processing

    Processing.initialize()
    start = time.perf_counter()
    import potfield

    plugin = potfield.classFactory(None)
    plugin.initProcessing()
    loading = time.perf_counter() - start

    # Libraries are part of the baseline, as they are for Harmonica.
    import scipy.fft
    import scipy.ndimage
    import scipy.sparse.linalg  # noqa: F401

    def work() -> None:
        for name, parameters in steps:
            processing.run(f"potfield:{name}", parameters)

    report(work, runs, loading=loading, baseline=peak_megabytes())
    os._exit(0)  # QGIS can crash while the interpreter takes it apart


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    main(json.loads(sys.argv[1]), int(sys.argv[2]))

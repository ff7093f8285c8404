"""Times Potfield in a process of its own: `run_potfield.py STEPS_AS_JSON RUNS [FOLDER]`.

Prints JSON: the usage of all the steps, or with a folder to work in, the seconds of each.
"""

from __future__ import annotations

import json
import os
import sys
import time
import timeit
from functools import partial

from usage import peak_megabytes, report


def main(steps: list[tuple[str, dict]], runs: int, folder: str = "") -> None:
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

    from potfield.core.fourier.extension import RECENT_FILLS

    def work(chosen: list[tuple[str, dict]] = steps) -> None:
        RECENT_FILLS.clear()  # as for a grid that is new to QGIS
        for name, parameters in chosen:
            processing.run(f"potfield:{name}", dict(parameters))

    if folder:
        os.chdir(folder)
        seconds = [
            min(timeit.repeat(partial(work, [step]), number=1, repeat=runs)) for step in steps
        ]
        print(json.dumps(seconds), flush=True)
    else:
        report(work, runs, loading=loading, baseline=peak_megabytes())
    os._exit(0)  # QGIS can crash while the interpreter takes it apart


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    main(json.loads(sys.argv[1]), int(sys.argv[2]), *sys.argv[3:])

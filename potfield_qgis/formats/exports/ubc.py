"""Observations for UBC-GIF's inversion programs, which SimPEG reads too."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...provenance.record import StatedField


def write_observations(
    path: Path, columns: Sequence[np.ndarray], field: StatedField | None
) -> None:
    """The columns are x, y, z, the value and its error. Gravity has no `field`."""
    header = [str(len(columns[0]))]
    if field:
        direction = f"{field.inclination:.3f} {field.declination:.3f}"
        header = [f"{direction} {field.intensity:.1f}", f"{direction} 1", *header]
    forms = ["%.3f"] * 3 + ["%.9g"] * 2
    np.savetxt(path, np.column_stack(columns), forms, header="\n".join(header), comments="")

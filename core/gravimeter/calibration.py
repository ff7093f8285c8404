"""A LaCoste & Romberg meter's table, which turns counter readings into mGal."""

from __future__ import annotations

import numpy as np

from .. import PotfieldError

_ROUNDING = 0.03  # mGal; the maker's values have two decimals
_MOST_CHANGE = 0.002  # of the factor from one interval to the next; a screw's is far less


def calibrated(readings: np.ndarray, table: np.ndarray) -> np.ndarray:
    """mGal. A row of `table` is a counter reading, its mGal, and perhaps its interval's factor."""
    counter, value = table[np.argsort(table[:, 0]), :2].T
    steps = np.diff(counter)
    if len(counter) < 2 or not (steps > 0).all():
        raise PotfieldError(
            "The calibration table needs two or more rows, and each counter reading once."
        )
    slopes = np.diff(value) / steps
    given = table[np.argsort(table[:, 0]), 2] if table.shape[1] > 2 else np.nan * counter
    factors = np.where(np.isnan(given), np.r_[slopes, slopes[-1]], given)
    is_slip = (slopes <= 0) | (np.abs(factors[:-1] - slopes) * steps > _ROUNDING)
    is_slip |= np.abs(np.diff(factors)) > _MOST_CHANGE * factors[1:] + _ROUNDING / steps
    if is_slip.any():
        raise PotfieldError(
            "The calibration table does not add up after the counter reading {counter:g}; its "
            "columns must be the counter reading, the mGal and the factor. Check it against the "
            "maker's sheet.",
            counter=counter[is_slip.argmax()],
        )
    end = counter[-1] + steps[-1]
    if len(beyond := readings[(readings < counter[0]) | (readings > end)]):
        raise PotfieldError(
            "The reading {value:.8g} is outside the calibration table, which runs from {low:g} to "
            "{high:g}; correct the reading, or add rows to the table.",
            value=beyond[0],
            low=counter[0],
            high=end,
        )
    row = np.searchsorted(counter, readings, "right") - 1
    return value[row] + factors[row] * (readings - counter[row])

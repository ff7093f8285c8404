"""Matrix products for inner loops.

numpy's go through the C interface of BLAS, which QGIS on Linux takes from GSL: twenty times slower.
scipy's go through the Fortran one, which GSL lacks.
"""

from __future__ import annotations

import numpy as np

from .libraries import require

_MOST_TERMS = 1 << 18  # in one call; for more, OpenBLAS starts threads that contend with ours


def multiply_each(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """`left @ right` for two equally long stacks of small matrices, in the precision of `left`.

    >>> multiply_each(np.array([[[1.0, 2.0]]]), np.array([[[3.0, 0.0], [4.0, 1.0]]])).tolist()
    [[[11.0, 2.0]]]
    """
    left, right = (np.ascontiguousarray(own, left.dtype) for own in (left, right))
    multiply = require("scipy.linalg.blas").get_blas_funcs("gemm", [left])
    products = np.empty((*left.shape[:2], right.shape[2]), left.dtype)
    step = max(1, _MOST_TERMS // max(1, right.shape[1] * right.shape[2]))
    for first in range(0, left.shape[1] if products.size else 0, step):
        # Transposed, they are in Fortran's order, and so are neither copied nor moved.
        stacks = right, left[:, first : first + step], products[:, first : first + step]
        for one, other, product in zip(*(stack.transpose(0, 2, 1) for stack in stacks)):
            multiply(1, one, other, 0, product, overwrite_c=True)
    return products

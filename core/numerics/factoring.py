"""Solves sparse systems that are symmetric and positive definite."""

from __future__ import annotations

from .libraries import sparse, sparse_linalg


def factorized(matrix: sparse.spmatrix, *, is_ordered: bool = False) -> sparse_linalg.SuperLU:
    """Its factors. `is_ordered` spares the search for the order that keeps them sparse."""
    return sparse_linalg.splu(
        matrix.tocsc(),
        "NATURAL" if is_ordered else "MMD_AT_PLUS_A",
        diag_pivot_thresh=0,
        # SuperLU's own blocks of columns suit far larger systems, and take up to twice as long.
        relax=1,
        panel_size=1,
        options={"SymmetricMode": True},
    )

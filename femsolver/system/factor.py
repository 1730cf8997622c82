"""The sparse factorisation, and the softest motion of the matrix that it factorises."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.sparse import csc_array, diags_array
from scipy.sparse.linalg import splu

from femsolver.arrays import Floats, Sparse

Solver = Callable[[Floats], Floats]


class Softest(NamedTuple):
    """An estimate of the lowest eigenpair of K x = ratio D x, with D the diagonal `scale`.

    Rounding leaves a mechanism with a ratio near 1e-16, and a solution keeps about log10(ratio) + 16 digits.
    """

    ratio: float
    motion: Floats


def factorise(stiffness: Sparse) -> Solver | None:
    """A function that solves K x = b for a vector or the columns of a matrix, or None if a pivot is exactly zero."""
    if not stiffness.shape[0]:
        return np.copy
    if (stiffness.diagonal() <= 0).any():
        return None
    try:
        factor = splu(
            csc_array(stiffness), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )
    except RuntimeError:
        return None
    return factor.solve


def softest_motion(stiffness: Sparse, scale: Floats, solve: Solver) -> Softest:
    """Inverse iteration from a random start, which finds a mechanism whether or not a load excites it."""
    if not len(scale):
        return Softest(1.0, scale)
    motion = np.random.default_rng(0).standard_normal(len(scale)) / np.sqrt(scale)
    with np.errstate(all="ignore"):
        for _ in range(3):
            motion = solve(scale * motion)
            motion /= np.sqrt(motion @ (scale * motion))
        ratio = float(motion @ (stiffness @ motion))
    return Softest(ratio if np.isfinite(ratio) else 0.0, motion)


def mechanism(stiffness: Sparse, scale: Floats) -> Floats:
    """The motion of a singular matrix: a mixture of all its mechanisms."""
    shifted = stiffness + diags_array(1e-13 * scale)
    solve = factorise(shifted)
    return softest_motion(shifted, scale, solve).motion if solve else (stiffness.diagonal() <= 0).astype(float)

"""The largest eigenpairs of a flexibility B' K^-1 B, with no repeated one missed."""

from collections.abc import Callable

import numpy as np
from scipy.sparse.linalg import LinearOperator, eigsh

from femsolver.arrays import Floats, Sparse
from femsolver.system.factor import Factor

Operator = Callable[[Floats], Floats]
REPEATED = 1e-7  # eigenvalues closer than this share are one
_DENSE = 60
_DENSE_ON_FLOORS = 1500


def largest_eigenpairs(factor: Factor, forces: Sparse, count: int) -> tuple[Floats, Floats]:
    """At least `count` pairs, or all there are, in descending order, ending with a whole group of repeated values."""
    size = forces.shape[1]
    if size <= max(_DENSE_ON_FLOORS if factor.on_floors(forces) else _DENSE, 4 * count):
        matrix = factor.flexibility(forces)
        values, vectors = np.linalg.eigh((matrix + matrix.T) / 2)
    else:
        values, vectors = _lanczos(lambda y: forces.T @ factor.solve(forces @ y), size, count)
    order = np.argsort(-values)
    last = values[order[min(count, size) - 1]]
    order = order[values[order] >= last - REPEATED * abs(last)]
    return values[order], vectors[:, order]


def _lanczos(apply: Operator, size: int, count: int) -> tuple[Floats, Floats]:
    """One Lanczos run sees one direction of a repeated eigenvalue, and the others only through rounding. So run again
    from a new random start, clear of all that is found, until the best that remains is smaller than the last wanted."""
    random = np.random.default_rng(0)
    values, vectors = np.zeros(0), np.zeros((size, 0))

    def remainder(vector: Floats) -> Floats:
        return vector - vectors @ (vectors.T @ vector)

    operator = LinearOperator((size, size), lambda vector: remainder(apply(remainder(vector))), dtype=float)
    wanted = count
    while len(values) < size:
        start = remainder(random.standard_normal(size))
        new_values, new_vectors = eigsh(operator, min(wanted, size - len(values)), which="LA", v0=start, tol=1e-11)
        if len(values):
            cutoff = np.sort(values)[-count]
            missed = new_values > max(cutoff * (1 - REPEATED), 1e-14 * values.max())
            if not missed.any():
                break
            new_values, new_vectors = new_values[missed], new_vectors[:, missed]
        wanted = min(2 * wanted, count) if len(values) else 1
        values, vectors = np.concatenate([values, new_values]), np.hstack([vectors, new_vectors])
    return values, vectors

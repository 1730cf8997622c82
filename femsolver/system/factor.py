"""The sparse factorisation. The floors' freedoms go last, so its trailing block is their condensed stiffness."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy.linalg import solve_triangular
from scipy.sparse import csc_array, csr_array, diags_array
from scipy.sparse.linalg import spilu, splu

from femsolver.arrays import Bools, Floats, Ints, Sparse

_SYMMETRIC = {"diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}
_AT_ONCE = 32  # right-hand sides, to bound memory


class Ordering(NamedTuple):
    equations: Ints  # in the order of elimination
    tail: int  # how many of the last ones belong to floors

    def among(self, kept: Bools) -> "Ordering":
        """For the matrix of the `kept` equations alone, which include the floors'."""
        return Ordering((np.cumsum(kept) - 1)[self.equations[kept[self.equations]]], self.tail)


class Factor:
    def __init__(self, lu: Any, ordering: Ordering) -> None:
        self._lu, self._order = lu, ordering.equations
        self._tail = self._order[len(self._order) - ordering.tail :]

    def solve(self, forces: Floats) -> Floats:
        """x with K x = b, for a vector or the columns of a matrix."""
        solved = np.zeros(forces.shape)
        if forces.size:
            solved[self._order] = self._lu.solve(forces[self._order])
        return solved

    def pivots(self) -> Floats:
        """By equation. By Sylvester's law of inertia, as many eigenvalues are negative as these."""
        pivots = np.zeros(len(self._order))
        if len(pivots):
            pivots[self._order] = self._lu.U.diagonal()[self._lu.perm_c]
        return pivots

    def on_floors(self, forces: Sparse) -> bool:
        """Whether these forces (equations, k) act on floors alone, which makes their flexibility cheap."""
        return bool(csr_array(forces)[self._tail].count_nonzero() == forces.count_nonzero())

    def flexibility(self, forces: Sparse, first: int = 0) -> Floats:
        """B' K^-1 B from its column `first` on, for sparse forces B (equations, k)."""
        count = forces.shape[1]
        if count > _AT_ONCE and self.on_floors(forces) and self._tail_root is not None:
            half = solve_triangular(self._tail_root, csr_array(forces)[self._tail].toarray(), trans="T")
            return half.T @ half[:, first:]
        forces = csc_array(forces)
        blocks = [forces.T @ self.solve(forces[:, k : k + _AT_ONCE].toarray()) for k in range(first, count, _AT_ONCE)]
        return np.hstack([np.zeros((count, 0)), *blocks])

    @cached_property
    def _tail_root(self) -> Floats | None:
        """R with R' R the stiffness condensed onto the floors; None if SuperLU has moved their equations."""
        places = np.arange(len(self._order) - len(self._tail), len(self._order))
        if not len(places) or (self._lu.perm_c[places] != places).any() or (self._lu.perm_r[places] != places).any():
            return None
        upper = self._lu.U[:, places[0] :][places[0] :].toarray()
        return upper / np.sqrt(upper.diagonal())[:, None]


def order_equations(stiffness: Sparse, joint: Ints, of_floor: Bools) -> Ordering:
    """Minimum degree on the graph of the joints. `joint` and `of_floor` say what each equation belongs to."""
    inner = np.flatnonzero(~of_floor)
    rank = np.full(len(joint), len(joint))
    if len(inner):
        joints, group = np.unique(joint[inner], return_inverse=True)
        grouping = csr_array((np.ones(len(inner)), (inner, group)), shape=(len(joint), len(joints)))
        graph = csc_array(grouping.T @ abs(stiffness) @ grouping)
        graph.data[:] = 1
        # scipy offers this ordering only through a factorisation, so ask for one that drops everything.
        graph = csc_array(graph + diags_array(np.full(len(joints), 10.0 * len(joints))))
        rank[inner] = spilu(graph, drop_tol=1, fill_factor=1, permc_spec="MMD_AT_PLUS_A", **_SYMMETRIC).perm_c[group]
    return Ordering(np.argsort(rank, kind="stable"), len(joint) - len(inner))


def factorise(stiffness: Sparse, ordering: Ordering) -> Factor | None:
    """None if a pivot is exactly zero."""
    if not stiffness.shape[0]:
        return Factor(None, ordering)
    if not stiffness.diagonal().all():
        return None
    ordered = csc_array(csr_array(stiffness)[ordering.equations][:, ordering.equations])
    try:
        return Factor(splu(ordered, permc_spec="NATURAL", relax=1, **_SYMMETRIC), ordering)
    except RuntimeError:
        return None

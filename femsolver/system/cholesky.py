"""A supernodal sparse Cholesky factorisation, K = L L', on scipy's BLAS and LAPACK.

Each supernode is a dense column-major block. It is factorised, and its outer product is taken from those to its right.
"""

from typing import Any

import numpy as np
from llvmlite.binding import add_symbol
from numba import njit, types
from numba.extending import get_cython_function_address
from scipy.sparse import csr_array

from femsolver.arrays import Array, Floats, Ints, Sparse
from femsolver.system.supernodes import Supernodes, find_supernodes


def _routine(library: str, name: str, arguments: int) -> Any:
    """Bound by its name and not its address, so that the kernels that call it can be cached."""
    add_symbol(f"femsolver_{name}", get_cython_function_address(f"scipy.linalg.cython_{library}", name))
    return types.ExternalFunction(f"femsolver_{name}", types.void(*[types.voidptr] * arguments))


_potrf, _trsm = _routine("lapack", "dpotrf", 5), _routine("blas", "dtrsm", 11)
_syrk, _gemm = _routine("blas", "dsyrk", 10), _routine("blas", "dgemm", 13)
_LETTERS = np.frombuffer(b"LNRT", dtype=np.uint8)
_NUMBERS = np.array([0.0, 1.0, -1.0])


class Cholesky:
    def __init__(self, shape: Supernodes, starts: Ints, values: Floats) -> None:
        self._shape, self._starts, self._values = shape, starts, values

    def solve(self, forces: Floats) -> Floats:
        order, solved = self._shape.order, np.empty(forces.shape)
        ordered = np.ascontiguousarray(forces[order].reshape(len(order), -1), dtype=float)
        factor = *self._shape[1:], self._starts, self._values
        if ordered.shape[1] == 1:
            _solve_vector(*factor, ordered.ravel())
        else:
            _solve(*factor, ordered.ravel(), ordered.shape[1], _LETTERS, _NUMBERS)
        solved[order] = ordered.reshape(forces.shape)
        return solved

    def pivots(self) -> Floats:
        first, pivots = self._shape.first, np.empty(len(self._shape.order))
        node = np.repeat(np.arange(len(first) - 1), np.diff(first))
        step = (np.arange(len(node)) - first[node]) * (np.diff(self._shape.row_first)[node] + 1)
        pivots[self._shape.order] = self._values[self._starts[node] + step] ** 2
        return pivots

    def tail_root(self, tail: int) -> Floats | None:
        return np.triu(self._values[self._starts[-2] :].reshape(tail, tail))


def cholesky(stiffness: Sparse, equations: Ints, group: Ints, tail: int) -> Cholesky | None:
    """None unless the matrix is positive definite. The other arguments are those of `find_supernodes`."""
    stiffness = csr_array(stiffness)
    shape = find_supernodes(stiffness, equations, group, tail)
    width, height = np.diff(shape.first), np.diff(shape.row_first)
    starts = np.concatenate([[0], np.cumsum(width * height)])
    values, work = np.zeros(starts[-1]), np.empty((height - width).max() ** 2 + 1)
    matrix = stiffness.indptr.astype(np.int64), np.argsort(shape.order)[stiffness.indices], stiffness.data
    node = np.repeat(np.arange(len(width)), width)
    definite = _factorise(*matrix, *shape, node, starts, values, work, _LETTERS, _NUMBERS)
    return Cholesky(shape, starts, values) if definite else None


@njit(cache=True)
def _factorise(
    entry_first: Ints,
    entry_row: Ints,
    entries: Floats,
    order: Ints,
    first: Ints,
    row_first: Ints,
    rows: Ints,
    node: Ints,
    starts: Ints,
    values: Floats,
    work: Floats,
    letters: Array,
    numbers: Floats,
) -> bool:
    place, sizes = np.empty(len(order), dtype=np.int64), np.zeros(4, dtype=np.int32)
    lower, plain, right, turned = letters.ctypes, letters[1:].ctypes, letters[2:].ctypes, letters[3:].ctypes
    zero, one = numbers.ctypes, numbers[1:].ctypes
    w, h, r, info = sizes.ctypes, sizes[1:].ctypes, sizes[2:].ctypes, sizes[3:].ctypes
    for s in range(len(first) - 1):
        width, height, own = first[s + 1] - first[s], row_first[s + 1] - row_first[s], rows[row_first[s] :]
        rest, block = height - width, values[starts[s] :]
        for i in range(height):
            place[own[i]] = i
        for column in range(first[s], first[s + 1]):
            for k in range(entry_first[order[column]], entry_first[order[column] + 1]):
                if entry_row[k] >= column and entries[k] != 0:
                    block[(column - first[s]) * height + place[entry_row[k]]] += entries[k]
        sizes[0], sizes[1], sizes[2] = width, height, rest
        _potrf(lower, w, block.ctypes, h, info)
        if sizes[3] != 0:
            return False
        if rest > 0:
            _trsm(right, lower, turned, plain, r, w, one, block.ctypes, h, block[width:].ctypes, h)
            _syrk(lower, plain, r, w, one, block[width:].ctypes, h, zero, work.ctypes, r)
        target = -1
        for j in range(rest):
            if node[own[width + j]] != target:
                target, at = node[own[width + j]], 0
                for i in range(j, rest):
                    while rows[row_first[target] + at] != own[width + i]:
                        at += 1
                    place[i] = at
            start = starts[target] + (own[width + j] - first[target]) * (row_first[target + 1] - row_first[target])
            for i in range(j, rest):
                values[np.uint64(start + place[np.uint64(i)])] -= work[np.uint64(j * rest + i)]
    return True


@njit(cache=True, fastmath={"reassoc", "contract"})
def _solve_vector(first: Ints, row_first: Ints, rows: Ints, starts: Ints, values: Floats, x: Floats) -> None:
    """For one vector, plain loops beat BLAS, which would copy each block before using it."""
    work, nodes = np.empty(len(x)), len(first) - 1
    for step in range(2 * nodes):
        s = step if step < nodes else 2 * nodes - 1 - step
        width, height, own = first[s + 1] - first[s], row_first[s + 1] - row_first[s], rows[row_first[s] :]
        for i in range(height):
            work[i] = x[own[i]]
        for k in range(width):
            j = k if step < nodes else width - 1 - k
            column, part = values[starts[s] + j * height + j : starts[s] + (j + 1) * height], work[j:height]
            if step < nodes:
                solved = part[0] / column[0]
                for i in range(len(part)):
                    part[i] -= solved * column[i]
            else:
                solved, part[0] = part[0], 0
                for i in range(len(part)):
                    solved -= part[i] * column[i]
                solved /= column[0]
            part[0] = solved
        for i in range(height if step < nodes else width):
            x[own[i]] = work[i]


@njit(cache=True)
def _solve(
    first: Ints,
    row_first: Ints,
    rows: Ints,
    starts: Ints,
    values: Floats,
    x: Floats,
    count: int,
    letters: Array,
    numbers: Floats,
) -> None:
    """Forwards and then backwards. `x` has `count` values for each equation, so to BLAS it is the transpose."""
    work, sizes, nodes = np.empty(len(x)), np.full(4, count, dtype=np.int32), len(first) - 1
    lower, plain, right, turned = letters.ctypes, letters[1:].ctypes, letters[2:].ctypes, letters[3:].ctypes
    zero, one, minus = numbers.ctypes, numbers[1:].ctypes, numbers[2:].ctypes
    w, h, r, n = sizes.ctypes, sizes[1:].ctypes, sizes[2:].ctypes, sizes[3:].ctypes
    for step in range(2 * nodes):
        s = step if step < nodes else 2 * nodes - 1 - step
        width, height = first[s + 1] - first[s], row_first[s + 1] - row_first[s]
        rest, block, own, below = (
            height - width,
            values[starts[s] :],
            x[first[s] * count :],
            rows[row_first[s] + width :],
        )
        sizes[0], sizes[1], sizes[2] = width, height, rest
        if step < nodes:
            _trsm(right, lower, turned, plain, n, w, one, block.ctypes, h, own.ctypes, n)
            _gemm(plain, turned, n, r, w, one, own.ctypes, n, block[width:].ctypes, h, zero, work.ctypes, n)
            for i in range(rest):
                for k in range(count):
                    x[below[i] * count + k] -= work[i * count + k]
        else:
            for i in range(rest):
                for k in range(count):
                    work[i * count + k] = x[below[i] * count + k]
            _gemm(plain, plain, n, w, r, minus, work.ctypes, n, block[width:].ctypes, h, one, own.ctypes, n)
            _trsm(right, lower, plain, plain, n, w, one, block.ctypes, h, own.ctypes, n)

"""The shape of a Cholesky factor, found on the graph of the joints (Liu, 1990; Ashcraft and Grimes, 1989).

A supernode is a run of columns with the same rows below, stored as one dense block.
"""

from typing import NamedTuple

import numpy as np
from numba import njit
from scipy.sparse import csr_array

from femsolver.arrays import Ints, Sparse, expand, offsets

_ZEROS = 0.15  # the share of a block that may be explicit zeros, if that merges two blocks


class Supernodes(NamedTuple):
    order: Ints  # the equations, as they are eliminated
    first: Ints  # (s + 1,): each one's first column
    row_first: Ints  # (s + 1,): where each one's rows start in `rows`
    rows: Ints  # ascending; each supernode's start with its own columns


def find_supernodes(stiffness: Sparse, equations: Ints, group: Ints, tail: int) -> Supernodes:
    """`group` numbers each of `equations` from 0, by joint and ascending. The last `tail` become one supernode."""
    count, inner = int(group[-1]) + 1, int(group[len(group) - tail]) if tail else int(group[-1]) + 1
    grouping = csr_array((np.ones(len(group)), (equations, group)), shape=(len(group), count))
    graph = csr_array(grouping.T.tocsr() @ (abs(stiffness) @ grouping))
    graph = csr_array(graph + graph.T)  # rounding can leave an entry on one side alone
    order = _postorder(graph.indptr.astype(np.int64), graph.indices.astype(np.int64), inner)
    graph = graph[order][:, order]
    sizes = np.bincount(group)[order]
    starts, below_first, below = _structure(graph.indptr.astype(np.int64), graph.indices.astype(np.int64), sizes, inner)

    ends = np.append(starts[1:], count)
    node, step = expand(np.diff(below_first)[ends - 1])
    owner = np.concatenate([np.repeat(np.arange(len(starts)), ends - starts), node])
    groups = np.concatenate([np.arange(count), below[below_first[ends - 1][node] + step]])
    groups, owner = (part[np.lexsort((groups, owner))] for part in (groups, owner))
    columns = np.concatenate([[0], sizes.cumsum()])
    place, step = expand(sizes[groups])
    reordered = equations[np.argsort(np.argsort(order)[group], kind="stable")]
    first = np.append(columns[starts], len(group))
    return Supernodes(reordered, first, offsets(owner[place], len(starts)), columns[groups[place]] + step)


@njit(cache=True)
def _postorder(first: Ints, neighbours: Ints, inner: int) -> Ints:
    """An order with the same fill, in which each subtree of the elimination tree is one run. The tail stays last."""
    parent, ancestor = np.full(inner, inner), np.full(inner, inner)
    for j in range(inner):
        for k in range(first[j], first[j + 1]):
            i = neighbours[k]
            while i < j:
                above, ancestor[i] = ancestor[i], j
                if above == inner:
                    parent[i] = j
                i = above
    size, end = np.ones(inner + 1, dtype=np.int64), np.full(inner + 1, inner)
    for j in range(inner):
        size[parent[j]] += size[j]
    order = np.arange(len(first) - 1)
    for j in range(inner - 1, -1, -1):
        end[j] = end[parent[j]] - 1
        order[end[j]] = j
        end[parent[j]] -= size[j]
    return order


@njit(cache=True)
def _structure(first: Ints, neighbours: Ints, sizes: Ints, inner: int) -> tuple[Ints, Ints, Ints]:
    """The first joint of each supernode, and the joints below each joint in the factor, in compressed rows."""
    count = len(sizes)
    below, below_first = np.empty(4 * len(neighbours) + count, dtype=np.int64), np.zeros(count + 1, dtype=np.int64)
    seen, child, sibling = np.full(count, -1), np.full(count, -1), np.full(count, -1)
    starts, found = np.empty(count, dtype=np.int64), 0
    width = height = zeros = used = 0
    for j in range(count):
        if used + count > len(below):
            below = np.concatenate((below, below))
        source, parent, rows = j if j < inner else -1, count, 0
        while source >= 0:
            own = (
                neighbours[first[j] : first[j + 1]]
                if source == j
                else below[below_first[source] : below_first[source + 1]]
            )
            for i in own:
                if i > j and seen[i] != j:
                    seen[i], below[used], used, parent, rows = j, i, used + 1, min(parent, i), rows + sizes[i]
            source = child[j] if source == j else sibling[source]
        below_first[j + 1] = used
        if parent < count:
            child[parent], sibling[j] = j, child[parent]
        zeros += width * (sizes[j] + rows - height)
        merges = (
            j < inner
            and child[j] == j - 1
            and j > 0
            and zeros <= _ZEROS * (width + sizes[j]) * (width + sizes[j] + rows)
        )
        if not merges and j <= inner:
            starts[found], found, width, zeros = j, found + 1, 0, 0
        width, height = width + sizes[j], rows
    return starts[:found], below_first, below[:used]

"""The stiffness of all freedoms, before any constraint."""

from collections.abc import Sequence

import numpy as np
from scipy.sparse import bsr_array

from femsolver.arrays import Floats, Sparse, offsets
from femsolver.elements.blocks import Elements


def assemble(groups: Sequence[Elements], springs: Floats) -> Sparse:
    """The matrix (6n, 6n) in compressed rows, with the joints' `springs` (n, 6, 6) on its diagonal."""
    count = len(springs)
    own = np.arange(count) * (count + 1)
    pairs = [(group.joints[:, :, None] * count + group.joints[:, None, :]).ravel() for group in groups]
    keys = np.sort(np.concatenate([own, *pairs]))
    keys = keys[np.concatenate([[True], keys[1:] != keys[:-1]])]
    first, columns = offsets(keys // count, count), keys % count
    blocks = np.zeros((len(keys), 6, 6))
    blocks[np.searchsorted(keys, own)] = springs
    for group in groups:
        group.add_to(first, columns, blocks)
    matrix = bsr_array((blocks, columns.astype(np.int32), first.astype(np.int32)), shape=(6 * count, 6 * count)).tocsr()
    matrix.eliminate_zeros()
    return matrix

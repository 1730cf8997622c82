"""Edge constraints, for meshes that do not line up."""

import numpy as np

from femsolver.arrays import Bools, Floats, Ints, dot, expand, norm, offsets
from femsolver.mesh.data import Hanging
from femsolver.mesh.search import cell_edges, near_segments


def hanging_joints(xyz: Floats, corners: Ints, candidates: Ints, free: Bools, tolerance: float) -> Hanging:
    """Each of the `candidates` that is inside an element's edge follows the longest such edge.

    Where two meshes meet, the finer follows the coarser. `free` (n, 6) is what no support or rigid floor holds.
    """
    keys, first_use = np.unique(cell_edges(corners if len(candidates) else corners[:0]), return_index=True)
    ends = np.column_stack([keys >> 32, keys & 0xFFFFFFFF])
    ends, shell = ends[ends[:, 0] != ends[:, 1]], first_use[ends[:, 0] != ends[:, 1]] // 4
    spans = xyz[ends[:, 1]] - xyz[ends[:, 0]]
    length = norm(spans)
    edge, place, along, _ = near_segments(xyz[candidates], xyz[ends[:, 0]], xyz[ends[:, 1]], tolerance)
    rank = np.argsort(np.argsort(np.round(length / tolerance), kind="stable"))
    inside = np.flatnonzero(np.minimum(along, 1 - along) * length[edge] > tolerance)
    inside = inside[np.argsort(-rank[edge[inside]], kind="stable")]
    inside = inside[np.unique(place[inside], return_index=True)[1]]
    edge, joint, along = edge[inside], candidates[place[inside]], along[inside]

    order, first = np.argsort(ends.ravel(), kind="stable"), offsets(ends.ravel(), len(xyz))
    row, step = expand(np.diff(first)[joint])
    own, host = order[first[joint[row]] + step] // 2, edge[row]
    in_line = np.abs(dot(spans[own], spans[host])) > (1 - 1e-6) * length[own] * length[host]
    kept = np.setdiff1d(np.arange(len(joint)), row[in_line & (rank[own] > rank[host])])
    weights = np.column_stack([1 - along, along])[kept, :, None] * free[joint[kept], None]
    return Hanging(joint[kept], ends[edge[kept]], shell[edge[kept]], weights)

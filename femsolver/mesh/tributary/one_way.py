"""A deck that spans along Y: every strip is a row of simple spans."""

import numpy as np

from femsolver.arrays import Floats, Ints
from femsolver.mesh.tributary.bearers import Bearers
from femsolver.mesh.tributary.convex import Polygon
from femsolver.mesh.tributary.plan import Floor
from femsolver.mesh.tributary.strips import Strips, cut_strips, trapezoids

# Beside a skew hole a reaction is curved. The line through its values at the two Gauss points keeps the area and
# the centroid, and is the reaction itself everywhere else.
TO_GAUSS = 0.5 + np.array([[1, -1], [-1, 1]]) / 12**0.5
FROM_GAUSS = np.linalg.inv(TO_GAUSS)


def share_one_way(floor: Floor, bearers: Bearers, tolerance: float, is_patch: bool) -> tuple[Floats, list[Polygon]]:
    """Rows (n, 5) of carrier, from and to (m along it) and the widths there; and the cells that meet no bearer."""
    across = np.flatnonzero(np.abs(bearers.direction[:, 0]) * bearers.length > tolerance)
    strips = cut_strips(floor, bearers.ends[across])
    rows = np.flatnonzero(strips.solid)
    spanned = strips._replace(within=strips.within | is_patch)
    below, above = _supports(spanned, rows, len(floor.edges), tolerance)

    y = strips.y @ TO_GAUSS
    length, centre, gap = y[rows + 1] - y[rows], (y[rows + 1] + y[rows]) / 2, y[above] - y[below]
    lever = np.clip((centre - y[below]) / np.where(gap > 0, gap, 1), 0, 1)
    lever[below < 0], lever[above < 0] = 1, 0
    support, reaction = np.concatenate([below, above]), np.concatenate([length * (1 - lever), length * lever])
    support, reaction = support[support >= 0], reaction[support >= 0] @ FROM_GAUSS

    bearer = across[strips.line[support] - len(floor.edges)]
    cosine = bearers.direction[bearer, :1]
    extent = bearers.start[bearer, None] + (strips.x[support] - bearers.ends[bearer, 0, :1]) / cosine
    spread = np.column_stack([bearers.carrier[bearer], extent, reaction * cosine])
    return spread, trapezoids(strips, rows[(below < 0) & (above < 0)])


def _supports(strips: Strips, rows: Ints, edges: int, tolerance: float) -> tuple[Ints, Ints]:
    """The rows of the bearers below and above each trapezoid, or -1. A deck spans holes but not open air."""
    x, y, count = strips.x, strips.y, len(strips.line)
    width = x[:, 1] - x[:, 0]
    cosine = width / np.hypot(width, y[:, 1] - y[:, 0])
    clear = (y[1:] - y[:-1]).sum(axis=1) / 2 * np.maximum(cosine[1:], cosine[:-1])
    broken = np.ones(count, dtype=bool)
    broken[1:] = (x[1:, 0] != x[:-1, 0]) | (~strips.within[:-1] & (clear > tolerance))
    run = np.append(np.cumsum(broken), -1)
    bearing = np.flatnonzero(strips.line >= edges)
    place = np.searchsorted(bearing, rows, side="right")
    bearing = np.append(bearing, -1)
    below, above = bearing[place - 1], bearing[place]
    return np.where(run[below] == run[rows], below, -1), np.where(run[above] == run[rows], above, -1)

"""The structured grid that the mesh follows wherever nothing is in its way."""

from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats, Ints, expand, norm
from femsolver.mesh.plan.data import PlanError
from femsolver.mesh.plan.geometry import scan, thinned
from femsolver.mesh.plan.network import Edges, Network

NARROWEST = 0.249  # of the element size: closer lines share one grid line
SAME_DIRECTION = 2e-3  # radians


class Grid(NamedTuple):
    """Lines at ascending distances (m) from `centre` (2,) along each of two `axes` (2, 2)."""

    centre: Floats
    axes: Floats
    lines: tuple[Floats, Floats]

    def local(self, xy: Floats) -> Floats:
        return (xy - self.centre) @ self.axes.T

    def world(self, uv: Floats) -> Floats:
        return uv @ self.axes + self.centre

    def in_cells(self, xy: Floats) -> Floats:
        """Points (..., 2) counted in grid lines, so that every cell is a unit square."""
        uv = self.local(xy)
        return np.stack([np.interp(uv[..., k], at, np.arange(len(at))) for k, at in enumerate(self.lines)], axis=-1)

    def cell_count(self, boundary: Floats) -> int:
        """How many cells have their centre inside a closed boundary (m, 2, 2)."""
        u, v = ((at[1:] + at[:-1]) / 2 for at in self.lines)
        return int(_runs(self.local(boundary), u, v)[2].sum())

    def nodes(self, boundary: Floats) -> Floats:
        """The crossings (n, 2) inside a closed boundary (m, 2, 2), and some of those on it."""
        u, v = self.lines
        row, first, count = _runs(self.local(boundary), u, v)
        run, step = expand(count)
        return self.world(np.column_stack([u[first[run] + step], v[row[run]]]))


def _runs(boundary: Floats, columns: Floats, rows: Floats) -> tuple[Ints, Ints, Ints]:
    """The stretches of rows inside a boundary: the row, the first column and the number of columns."""
    _, row, x = scan(boundary, rows)
    order = np.lexsort((x, row))
    column = np.searchsorted(columns, x[order])
    return row[order][::2], column[::2], column[1::2] - column[::2]


def too_many(most: int, at: Floats) -> PlanError:
    return PlanError(f"the floor would have more than {most:,} elements; use a larger element size", at)


def running_along(spans: Floats, tolerance: float) -> Bools:
    """Whether (n, 2) each span, in grid axes, runs along the first axis and along the second."""
    return np.abs(spans[:, ::-1]) <= np.minimum(2 * tolerance, 0.1 * np.abs(spans)) + SAME_DIRECTION * np.abs(spans)


def dominant_axes(spans: Floats) -> Floats:
    """The pair of square directions (2, 2) that the greatest length of the spans (n, 2) follows."""
    quarter = np.pi / 2
    angle = (np.arctan2(spans[:, 1], spans[:, 0]) + quarter / 2) % quarter - quarter / 2
    order = np.argsort(angle, kind="stable")
    angle, length = angle[order], norm(spans)[order]
    around, lengths = np.concatenate([angle - quarter, angle, angle + quarter]), np.tile(length, 3)
    total = np.concatenate([[0], np.cumsum(lengths)])
    low, high = np.searchsorted(around, angle - SAME_DIRECTION), np.searchsorted(around, angle + SAME_DIRECTION)
    support = total[high] - total[low]
    best = np.argmin(np.where(support >= support.max() * (1 - 1e-6), np.abs(angle), np.inf))
    # The median, so that one line slightly askew does not turn the whole grid.
    chosen = around[np.searchsorted(total, total[low[best]] + support[best] / 2) - 1]
    if support[best] < 0.1 * length.sum():  # a round plan has no direction of its own
        chosen = 0.0
    return np.array([[np.cos(chosen), np.sin(chosen)], [-np.sin(chosen), np.cos(chosen)]])


def lay_grid(network: Network, edges: Edges, vertices: Ints, most: int) -> Grid:
    xy, tolerance = network.xy, network.tolerance
    axes = dominant_axes(xy[edges.ends[:, 1]] - xy[edges.ends[:, 0]])
    turned = xy[vertices] @ axes.T
    centre = (turned.min(axis=0) + turned.max(axis=0)) / 2 @ axes
    uv = (xy - centre) @ axes.T
    spans = uv[edges.ends[:, 1]] - uv[edges.ends[:, 0]]
    along = running_along(spans, tolerance)

    def at_vertices(values: Floats | Bools) -> Floats:
        return np.bincount(edges.ends.ravel(), np.repeat(values, 2), len(xy))[vertices].astype(float)

    # The joints of walls, curves and skew edges would crowd the whole floor with lines, so they draw none across.
    skew = ~(along[:, 0] | along[:, 1])
    plain = at_vertices(edges.fixed | skew) == 0
    wall_end = (at_vertices(edges.fixed) == 1) & (at_vertices(skew) == 0)
    low, high = np.full((len(network.sizes) + 1, 2), np.inf), np.full((len(network.sizes) + 1, 2), -np.inf)
    np.minimum.at(low, edges.sides, uv[edges.ends].min(axis=1)[:, None])
    np.maximum.at(high, edges.sides, uv[edges.ends].max(axis=1)[:, None])
    seen = np.flatnonzero(np.isfinite(low[:-1, 0]))
    sizes = network.sizes[seen]

    lines = []
    for k in range(2):
        weight = at_vertices(along[:, 1 - k] * norm(spans) / 2) + sizes.min() * (plain + wall_end / 4)
        extent = np.stack([low[seen, k], high[seen, k]])
        wanted = np.concatenate([uv[vertices, k][weight > 0], extent.ravel()])
        wanted, weight = _gathered(wanted, np.append(weight[weight > 0], [tolerance] * extent.size), tolerance)
        main = _spaced(wanted, weight, NARROWEST * _size_at(wanted, extent, sizes, tolerance), tolerance)
        gaps = np.diff(main)
        parts = np.maximum(np.ceil(gaps / _size_at(main[:-1] + gaps / 2, extent, sizes, tolerance) - 1e-3), 1)
        if parts.sum() > most + len(gaps):
            raise too_many(most, centre)
        gap, step = expand(parts.astype(np.int64))
        lines.append(np.append(main[gap] + gaps[gap] * step / parts[gap], main[-1]))
    return Grid(centre, axes, (lines[0], lines[1]))


def _size_at(at: Floats, extent: Floats, sizes: Floats, tolerance: float) -> Floats:
    """The smallest size among the regions whose extent (2, r) holds each coordinate; infinite between them."""
    inside = (at[:, None] >= extent[0] - 2 * tolerance) & (at[:, None] <= extent[1] + 2 * tolerance)
    return np.where(inside, sizes, np.inf).min(axis=1)


def _gathered(at: Floats, weight: Floats, tolerance: float) -> tuple[Floats, Floats]:
    """Coordinates that coincide as one, with their weights added."""
    order = np.argsort(at, kind="stable")
    at, weight = at[order], weight[order]
    new = np.diff(at, prepend=-np.inf) > tolerance
    group = np.cumsum(new) - 1
    total = np.bincount(group, weight).astype(float)
    return at[new] + np.bincount(group, weight * (at - at[new][group])) / total, total


def _spaced(at: Floats, weight: Floats, room: Floats, tolerance: float) -> Floats:
    """The weightiest coordinates that leave each other room, ascending. Ties fall alike on both sides of zero."""
    order = np.lexsort((-np.abs(at), -np.round(weight / tolerance * np.pi)))
    kept = order[thinned(at[order, None], room[order])]
    # Neither of a mirrored pair about the middle may win, so the line goes between them.
    mirrored = (np.abs(at[kept, None] + at) <= tolerance) & (np.abs(weight[kept, None] - weight) <= tolerance)
    return np.sort(np.where(mirrored.any(axis=1) & (2 * np.abs(at[kept]) <= room[kept]), 0.0, at[kept]))

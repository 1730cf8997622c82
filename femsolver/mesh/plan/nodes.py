"""Where the nodes go: along the edges, in rows beside walls and curves, and on the grid."""

import numpy as np

from femsolver.arrays import Floats, Ints, expand, norm, normalised
from femsolver.mesh.plan.geometry import between, distance_to, left_of, thinned
from femsolver.mesh.plan.grid import Grid, running_along
from femsolver.mesh.plan.network import Edges, Network
from femsolver.mesh.search import in_spheres, near_segments

CLEAR = 0.4  # of a grid cell: a grid node closer than this to a constraint gives way
FACING = 0.4  # of the element size: an edge closer than this to a vertex gets a node opposite
NEARLY_ALONG = 0.27  # the slope up to which an edge is divided by the grid lines
FINEST_ROW, COARSEST_ROW = 1 / 16, 0.6  # of the element size


def stations(network: Network, edges: Edges, vertices: Ints, grid: Grid) -> Floats:
    """The points (n, 2) that divide the edges that are not fixed."""
    segments, size = network.xy[edges.ends[~edges.fixed]], edges.size[~edges.fixed]
    edge, along = _feet(segments, size, network.xy[vertices], network.tolerance)
    feet = between(segments[edge], along)
    every = np.arange(len(segments))
    edge, along = np.concatenate([every, edge, every]), np.concatenate([0 * size, along, 0 * size + 1])
    order = np.lexsort((along, edge))
    edge, chain = edge[order], between(segments[edge[order]], along[order])
    same = edge[1:] == edge[:-1]
    segments, size = np.stack([chain[:-1], chain[1:]], axis=1)[same], size[edge[1:][same]]

    uv, index = grid.local(segments), grid.in_cells(segments)
    spans = uv[:, 1] - uv[:, 0]
    found, skew = [feet], np.ones(len(segments), dtype=bool)
    for k, lines in enumerate(grid.lines):
        aligned = np.abs(spans[:, 1 - k]) <= NEARLY_ALONG * np.abs(spans[:, k])
        skew &= ~aligned
        first = np.ceil(index[:, :, k].min(axis=1) + CLEAR).astype(np.int64)
        last = np.floor(index[:, :, k].max(axis=1) - CLEAR).astype(np.int64)
        edge, step = expand(np.maximum(last - first + 1, 0) * aligned)
        found.append(between(segments[edge], (lines[first[edge] + step] - uv[edge, 0, k]) / spans[edge, k]))
    parts = np.maximum(np.ceil(norm(spans) / size - 1e-3), 1).astype(np.int64)
    edge, step = expand((parts - 1) * skew)
    return np.concatenate([*found, between(segments[edge], (step + 1) / parts[edge])])


def _feet(segments: Floats, size: Floats, vertices: Floats, tolerance: float) -> tuple[Ints, Floats]:
    """Which segments pass close by a vertex, and how far along. Without a node there a flat triangle would form."""
    near = near_segments(vertices, segments[:, 0], segments[:, 1], FACING * size.max(initial=0))
    length = norm(segments[:, 1] - segments[:, 0])[near.segment]
    room = np.maximum(0.9 * near.distance, 3 * tolerance)
    wanted = (near.distance < FACING * size[near.segment]) & (np.minimum(near.along, 1 - near.along) * length > room)
    order = np.flatnonzero(wanted)[np.argsort(near.distance[wanted], kind="stable")]
    laid_out = np.column_stack([near.along * length, near.segment * (size.max(initial=0) + 4 * tolerance)])
    order = order[thinned(laid_out[order], room[order])]
    return near.segment[order], near.along[order]


def rows(network: Network, drawn: Edges, edges: Edges, vertices: Ints, grid: Grid) -> Floats:
    """Nodes (n, 2) beside the short edges of walls and curves, whose spacing doubles from row to row.

    `drawn` are the edges before they were divided, and `edges` after.
    """
    xy, segments = network.xy, network.xy[edges.ends]
    spans = xy[drawn.ends[:, 1]] - xy[drawn.ends[:, 0]]
    skew = ~running_along(spans @ grid.axes.T, network.tolerance).any(axis=1)
    short = norm(spans) <= COARSEST_ROW * drawn.size
    chained = (np.bincount(drawn.ends[skew & short].ravel(), minlength=len(xy))[drawn.ends] == 2).any(axis=1)
    chosen = short & (drawn.fixed | (skew & chained))
    spans, size = spans[chosen], np.tile(drawn.size[chosen], 4)
    # Both ends of each edge, to both sides; neighbours round a gentle bend share one normal.
    base = np.tile(drawn.ends[chosen].T.ravel(), 2)
    normal = np.tile(left_of(normalised(spans)), (4, 1)) * np.repeat([1, -1], 2 * len(spans))[:, None]
    keyed = np.column_stack([4.0 * base, normal])
    one, other = in_spheres(keyed, keyed, np.full(len(base), 0.8))
    summed = np.zeros_like(normal)
    np.add.at(summed, one, normal[other])
    normal = normalised(summed)
    spacing = np.bincount(one, np.tile(norm(spans), 4)[other], len(base)) / np.bincount(one, minlength=len(base))
    spacing = np.maximum(spacing, FINEST_ROW * size)
    order = np.lexsort(np.round(np.abs(grid.local(xy[base] + spacing[:, None] * normal)), 6).T)
    base, normal, spacing, size = base[order], normal[order], spacing[order], size[order]

    nodes, offset = np.empty((0, 2)), spacing
    while (active := spacing <= COARSEST_ROW * size).any():
        new, apart = (xy[base] + offset[:, None] * normal)[active], spacing[active]
        clear = (network.region_at(new) >= 0) & (distance_to(np.concatenate([xy[vertices], nodes]), new) > 0.6 * apart)
        near = near_segments(new, segments[:, 0], segments[:, 1], 0.6 * apart.max())
        clear[near.point[near.distance < 0.6 * apart[near.point]]] = False
        clear &= 0.6 * apart > network.tolerance
        nodes = np.concatenate([nodes, new[clear][thinned(new[clear], 0.7 * apart[clear])]])
        offset, spacing = offset + 1.6 * spacing, 2 * spacing
    return nodes


def clear_of(nodes: Floats, segments: Floats, others: Floats, grid: Grid, size: float, tolerance: float) -> Floats:
    """The grid nodes (n, 2) that keep their distance from segments (m, 2, 2) and from other nodes (k, 2)."""
    near = near_segments(nodes, segments[:, 0], segments[:, 1], CLEAR * size + tolerance)
    other, beside = in_spheres(nodes, others, np.full(len(others), CLEAR * size + tolerance))
    node = np.concatenate([near.point, beside])
    obstacle = np.concatenate([between(segments[near.segment], near.along), others[other]])
    close = norm(grid.in_cells(obstacle) - grid.in_cells(nodes[node])) < CLEAR
    return np.delete(nodes, node[close | (norm(obstacle - nodes[node]) <= tolerance)], axis=0)

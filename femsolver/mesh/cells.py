"""Cut panels into the fewest cells that meet each other, and every joint that lands on them, corner to corner.

A cut goes right across a four-sided cell. That leaves a new joint on the far edge, which cuts the neighbour in turn.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats, Ints, dot, norm
from femsolver.mesh.search import Points, as_points, in_spheres
from femsolver.model.building import Model
from femsolver.model.objects import Panel, title

MOST_SHELLS = 400_000


class Cells(NamedTuple):
    """Parameter s runs from corner 0 to 1, and t from corner 0 to 3. A triangle repeats its third corner."""

    corners: Ints  # (n, 4)
    panel: Ints

    @property
    def is_triangle(self) -> Bools:
        return self.corners[:, 2] == self.corners[:, 3]


class Landings(NamedTuple):
    """Joints near cells, each with the nearest place on the cell and the distance to it."""

    cell: Ints
    joint: Ints
    st: Floats
    distance: Floats


def panel_corners(panels: Sequence[Panel]) -> Floats:
    return as_points([(*panel.corners, panel.corners[-1])[:4] for panel in panels]).reshape(-1, 4, 3)


def bilinear(corners: Floats, s: Floats, t: Floats) -> Floats:
    """Points on cells with corners (..., 4, 3)."""
    s, t = s[..., None], t[..., None]
    foot = corners[..., 0, :] + s * (corners[..., 1, :] - corners[..., 0, :])
    top = corners[..., 3, :] + s * (corners[..., 2, :] - corners[..., 3, :])
    return foot + t * (top - foot)


def side_lengths(corners: Floats) -> Floats:
    """The longer edge (n, 2) in the s direction and in the t direction."""
    edges = norm(np.roll(corners, -1, axis=1) - corners)
    return np.maximum(edges[:, :2], edges[:, 2:])


def solid_parts(panels: Sequence[Panel], tolerance: float) -> tuple[Floats, Ints]:
    """The corners (n, 4, 3) and panel of each rectangle that the lines of the openings leave."""
    boxes = [(place, *box) for place, panel in enumerate(panels) for box in _solid_boxes(panel, tolerance)]
    owner, s0, s1, t0, t1 = np.array(boxes).reshape(-1, 5).T
    panel = owner.astype(np.int64)
    corners = panel_corners(panels)[panel, None]
    return bilinear(corners, np.stack([s0, s1, s1, s0], axis=1), np.stack([t0, t0, t1, t1], axis=1)), panel


def _solid_boxes(panel: Panel, tolerance: float) -> list[tuple[float, float, float, float]]:
    if not panel.openings:
        return [(0.0, 1.0, 0.0, 1.0)]
    length, height = math.dist(*panel.corners[:2]), math.dist(*panel.corners[1:3])

    def strips(lines: list[float], size: float) -> list[tuple[float, float]]:
        kept = [0.0]
        for line in sorted(lines):
            if line - kept[-1] > tolerance and size - line > tolerance:
                kept.append(line)
        return list(zip(kept, [*kept[1:], size]))

    return [
        (left / length, right / length, low / height, high / height)
        for left, right in strips([side for o in panel.openings for side in (o.left, o.right)], length)
        for low, high in strips([side for o in panel.openings for side in (o.sill, o.head)], height)
        if not any(o.left < (left + right) / 2 < o.right and o.sill < (low + high) / 2 < o.head for o in panel.openings)
    ]


def landings(cells: Cells, xyz: Floats, joints: Ints, reach: float) -> Landings:
    """Those of `joints` that lie within reach of a cell without being one of its corners."""
    corners = xyz[cells.corners]
    centres = corners.mean(axis=1)
    cell, place = in_spheres(xyz[joints], centres, norm(corners - centres[:, None]).max(axis=1, initial=0) + reach)
    foreign = (cells.corners[cell] != joints[place, None]).all(axis=1)
    cell, joint = cell[foreign], joints[place[foreign]]
    corners, triangle = corners[cell], cells.is_triangle[cell]
    corners[triangle, 2] += corners[triangle, 1] - corners[triangle, 0]  # half of a parallelogram
    st = np.clip(_project(corners, xyz[joint]), 0, 1)
    st[triangle] /= np.maximum(st[triangle].sum(axis=1, keepdims=True), 1)
    distance = norm(bilinear(corners, *st.T) - xyz[joint])
    near = distance <= reach
    return Landings(cell[near], joint[near], st[near], distance[near])


def _project(corners: Floats, targets: Floats) -> Floats:
    """The (s, t) nearest each target, by Gauss-Newton steps; the first is exact on a parallelogram."""
    st = np.full((len(corners), 2), 0.5)
    zero, one = np.zeros(len(st)), np.ones(len(st))
    for _ in range(12):
        s, t = st.T
        along_s = bilinear(corners, one, t) - bilinear(corners, zero, t)
        along_t = bilinear(corners, s, one) - bilinear(corners, s, zero)
        miss = targets - bilinear(corners, s, t)
        ss, tt, mixed = dot(along_s, along_s), dot(along_t, along_t), dot(along_s, along_t)
        to_s, to_t = dot(along_s, miss), dot(along_t, miss)
        step = np.stack([tt * to_s - mixed * to_t, ss * to_t - mixed * to_s], axis=1) / (ss * tt - mixed**2)[:, None]
        st, before = np.clip(st + step, 0, 1), st
        if np.abs(st - before).max(initial=0) < 1e-12:
            break
    return st


def conform(model: Model, cells: Cells, points: Points, landing: Ints) -> Cells:
    _refuse_collapsed(model, cells)
    while len(cells.panel):
        found = landings(cells, points.xyz, np.union1d(landing, cells.corners), points.tolerance)
        if model.edge_constraints:
            found = Landings._make(part[_clear_of_edges(cells, found, points)] for part in found)
        if not len(found.cell):
            break
        # The most central joint first, so that a cell with many is halved, not shaved.
        order = np.lexsort((np.abs(found.st - 0.5).min(axis=1), found.cell))
        chosen = order[np.unique(found.cell[order], return_index=True)[1]]
        cell, joint, st = found.cell[chosen], found.joint[chosen], found.st[chosen]
        triangle = cells.is_triangle[cell]
        pieces = [
            Cells(np.delete(cells.corners, cell, axis=0), np.delete(cells.panel, cell)),
            _cut_quads(model, cells, cell[~triangle], joint[~triangle], st[~triangle], points),
            _fan_triangles(cells, cell[triangle], joint[triangle], points),
        ]
        cells = Cells(np.concatenate([p.corners for p in pieces]), np.concatenate([p.panel for p in pieces]))
        _refuse_collapsed(model, cells)
        if len(cells.panel) > MOST_SHELLS:
            raise too_many_shells(model.panels[np.bincount(cells.panel).argmax()])
    order = np.argsort(cells.panel, kind="stable")
    return Cells(cells.corners[order], cells.panel[order])


def _clear_of_edges(cells: Cells, found: Landings, points: Points) -> Ints:
    start = points.xyz[cells.corners[found.cell]]
    sides, arms = np.roll(start, -1, axis=1) - start, points.xyz[found.joint, None] - start
    along = np.clip(dot(arms, sides) / np.maximum(dot(sides, sides), 1e-300), 0, 1)
    return np.flatnonzero(norm(arms - along[..., None] * sides).min(axis=1) > points.tolerance)


def too_many_shells(panel: Panel) -> Exception:
    return panel.source.error(f"the mesh passes the limit of {MOST_SHELLS:,} shell elements. Set a coarser 'mesh'.")


def _cut_quads(model: Model, cells: Cells, cell: Ints, joint: Ints, st: Floats, points: Points) -> Cells:
    corners = cells.corners[cell]
    xyz = points.xyz[corners]
    margin = np.minimum(st, 1 - st) * side_lengths(xyz)
    for place in np.flatnonzero(margin.max(axis=1, initial=0) <= points.tolerance):
        raise _too_close(model, cells.panel[cell[place]])
    at_s = margin[:, 0] >= margin[:, 1]
    s, t = st.T
    ends = np.stack([bilinear(xyz, np.where(at_s, s, far), np.where(at_s, far, t)) for far in (0.0, 1.0)], axis=1)
    on_edge = norm(ends - points.xyz[joint, None]) <= 2 * points.tolerance
    near, far = points.add(np.where(on_edge[..., None], points.xyz[joint, None], ends)).reshape(-1, 2).T
    c0, c1, c2, c3 = corners.T
    first = np.where(at_s, [c0, near, far, c3], [c0, c1, far, near]).T
    second = np.where(at_s, [near, c1, c2, far], [near, far, c2, c3]).T
    return Cells(np.concatenate([first, second]), np.tile(cells.panel[cell], 2))


def _fan_triangles(cells: Cells, cell: Ints, joint: Ints, points: Points) -> Cells:
    """Join the joint to each side of its triangle, but for a side that it lies on."""
    start = cells.corners[cell, :3].ravel()
    end = np.roll(cells.corners[cell, :3], -1, axis=1).ravel()
    apex = np.repeat(joint, 3)
    side = points.xyz[end] - points.xyz[start]
    off_side = norm(np.cross(side, points.xyz[apex] - points.xyz[start])) > 2 * points.tolerance * norm(side)
    return Cells(np.stack([start, end, apex, apex], axis=1)[off_side], np.repeat(cells.panel[cell], 3)[off_side])


def _refuse_collapsed(model: Model, cells: Cells) -> None:
    distinct = 1 + (np.diff(np.sort(cells.corners, axis=1), axis=1) > 0).sum(axis=1)
    expected = np.array([len(panel.corners) for panel in model.panels], dtype=np.int64)[cells.panel]
    for panel in cells.panel[distinct != expected]:
        raise _too_close(model, panel)


def _too_close(model: Model, place: int) -> Exception:
    panel = model.panels[place]
    return panel.source.error(
        f"{title(panel)} has joints too close together to mesh, about the merge tolerance apart. "
        "Make them coincide, or change 'merge_tolerance'."
    )

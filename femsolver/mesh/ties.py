"""Tie members to the walls that they frame into.

A force or moment at one joint of a shell mesh gives a displacement that grows without bound as the mesh is refined. So
a beam's end follows the rigid motion that best fits the wall over the beam's depth, and a column's end the one that
fits over its width. Being an average, the tie spreads the member's forces without stiffening the wall. It is
weighted to spread them as a rigid punch does (Timoshenko and Goodier, Theory of Elasticity), because a member's end
section stays nearly plane.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array, csr_array

from femsolver.arrays import Bools, Floats, Ints, Sparse, dot, expand, offsets, rigid_motions
from femsolver.mesh.data import Frames, Shells, Ties
from femsolver.mesh.search import cell_edges, edge_keys
from femsolver.mesh.shells import corner_springs
from femsolver.mesh.wall_edges import WallEdges
from femsolver.model.building import Model

_OUT_OF_PLANE = 1e-4  # a wall's bending counts in the fit only where no wall resists in its own plane
_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)
_STEEP = np.sqrt(0.5) + 1e-9


class _Rays(NamedTuple):
    """The halves of the lines to fit over: the tie, the first edge, and the whole line's length."""

    tie: Ints
    edge: Ints
    extent: Floats


class _Samples(NamedTuple):
    """Points on the rays: the tie, the edge, the place on it from 0 to 1, and a weight in length units."""

    tie: Ints
    edge: Ints
    share: Floats
    weight: Floats


def tie_members(
    model: Model, frames: Frames, shells: Shells, whole: Bools, xyz: Floats, fixed: Bools
) -> tuple[Shells, Ties]:
    """The shells, moved to their twin joints, and the ties. `fixed` (n, 6) marks what a support or a floor holds."""
    is_wall = shells.is_wall
    as_panel = np.array([panel.mesh.rule == "panel" for panel in model.panels], dtype=bool)[shells.panel]
    one_per_panel = as_panel & whole & is_wall & ~shells.is_triangle
    embedded = np.isin(edge_keys(*frames.joints.T), cell_edges(shells.joints[is_wall]))
    sizes = np.array([member.section.profile[6:8] for member in model.members]).reshape(-1, 2)[frames.member]
    meets = np.isin(frames.joints, shells.joints[is_wall & ~one_per_panel]) & (~embedded & sizes.any(axis=1))[:, None]
    element, end = np.nonzero(meets)
    tied, tie = np.unique(frames.joints[element, end], return_inverse=True)
    springs = corner_springs(model, shells, one_per_panel, np.setdiff1d(frames.joints, tied))

    twins = len(xyz) + np.arange(len(tied))
    renumbered = np.arange(len(xyz))
    renumbered[tied] = twins
    joints = np.where(is_wall[:, None], renumbered[shells.joints], shells.joints)
    shells = replace(shells, joints=joints, corner_spring=springs)
    shape = (6 * len(tied), 6 * (len(xyz) + len(tied) + len(model.floors)))
    if not len(tied):
        return shells, Ties(tied, twins, csr_array(shape))

    # A member that runs along the wall spreads forces by itself, and must stay with the wall's own joint.
    fitted = ~fixed[tied] & model.active
    fitted[np.isin(tied, frames.joints[embedded]), :3] = False
    xyz = np.concatenate([xyz, xyz[tied]])
    edges = WallEdges(shells, xyz)
    rays = _rays(edges, twins, tie, frames.axes[element], sizes[element])
    return shells, Ties(tied, twins, _as_matrix(*_fit(twins, rays, edges, shells, xyz, fitted), shape))


def _rays(edges: WallEdges, twins: Ints, tie: Ints, axes: Floats, sizes: Floats) -> _Rays:
    """Up and down the wall for beams, and along it for columns. `tie`, `axes` and `sizes` describe member ends."""
    end, edge = edges.leaving(twins[tie])
    upright = np.abs(edges.direction[edge, 2]) > _STEEP
    across = np.where(upright[:, None], [0.0, 0.0, 1.0], edges.direction[edge])
    depth = dot(np.abs(dot(axes[end, 1:], across[:, None])), sizes[end])
    extent = np.zeros(len(edges.near))
    np.maximum.at(extent, edge, depth * (upright != (np.abs(axes[end, 0, 2]) > _STEEP)))
    chosen = np.flatnonzero(extent)
    return _Rays(edges.near[chosen] - twins[0], chosen, extent[chosen])


def _samples(rays: _Rays, edges: WallEdges) -> _Samples:
    """The weight is 1 / sqrt(a^2 - y^2) at y from the middle of a line 2a long: even in the angle asin(y / a)."""
    steps = edges.walk(rays.edge, rays.extent)
    opposite = edges.towards(edges.near[rays.edge], -edges.direction[rays.edge])
    room, reach = np.zeros((2, len(edges.near) + 1))  # by first edge; the last place stands for no edge
    np.maximum.at(room, rays.edge[steps.walk], steps.end)
    # At the wall's end, the line slides inwards.
    reach[rays.edge] = np.minimum(rays.extent - np.minimum(rays.extent / 2, room[opposite]), room[rays.edge])
    half = ((reach[rays.edge] + reach[opposite]) / 2)[steps.walk, None]
    middle = reach[rays.edge[steps.walk], None] - half
    angles = np.arcsin(np.clip((np.column_stack([steps.start, steps.end]) - middle) / half, -1, 1))
    along = middle + half * np.sin(angles[:, :1] + np.diff(angles) * (1 + _GAUSS_POINTS) / 2)
    share = (along - steps.start[:, None]) / edges.length[steps.edge, None]
    weight = _GAUSS_WEIGHTS * np.diff(angles) * half / np.pi
    step, point = np.nonzero(weight)
    return _Samples(rays.tie[steps.walk[step]], steps.edge[step], share[step, point], weight[step, point])


def _fit(
    twins: Ints, rays: _Rays, edges: WallEdges, shells: Shells, xyz: Floats, fitted: Bools
) -> tuple[Ints, Ints, Floats]:
    """Ties, wall joints, and the 6 x 6 weight of that joint's motion in the tied joint's, by least squares.

    With B the rigid motion at a point and W its weight, q = q_twin + N^+ sum(B' W (u - B q_twin)), N = sum(B' W B).
    Rotations are scaled by the longest line, so that N has one unit.
    """
    size = np.zeros(len(twins))
    np.maximum.at(size, rays.tie, rays.extent)
    scale = np.where(np.arange(6) < 3, 1, np.where(size > 0, size, 1)[:, None])
    tie, edge, share, weight = _samples(rays, edges)
    near, far = edges.near[edge], edges.far[edge]
    arms = xyz[near] + share[:, None] * (xyz[far] - xyz[near]) - xyz[twins[tie]]
    rigid = rigid_motions(arms / size[tie, None])
    pull = rigid.transpose(0, 2, 1) @ _resistance(edges, edge, shells) * weight[:, None, None]
    normal = np.zeros((len(twins), 6, 6))
    np.add.at(normal, tie, pull @ rigid)
    solver = (fitted / scale)[:, :, None] * np.linalg.pinv(normal, 1e-9, hermitian=True)
    blocks = np.tile(solver[tie] @ pull * scale[tie, None], (2, 1, 1)) * np.r_[1 - share, share][:, None, None]
    tie, joint = np.tile(tie, 2), np.r_[near, far]
    # The twin takes what makes a rigid motion exact, whatever rounding the inverse has left.
    own = np.tile(np.eye(6), (len(twins), 1, 1))
    np.subtract.at(own, tie, blocks @ rigid_motions(xyz[joint] - xyz[twins[tie]]))
    return np.r_[tie, np.arange(len(twins))], np.r_[joint, twins], np.concatenate([blocks, own])


def _resistance(edges: WallEdges, edge: Ints, shells: Shells) -> Floats:
    """How strongly the walls beside each edge resist each translation, and a rotation about the edge."""
    side_edge, side_shell = edges.sides
    order, first = np.argsort(side_edge, kind="stable"), offsets(side_edge, len(edges.near))
    place, step = expand(np.diff(first)[edge])
    shell = side_shell[order[first[edge[place]] + step]]
    normal, direction = shells.axes[shell, 2], edges.direction[edge[place]]
    bends = _OUT_OF_PLANE * (shells.bending[shell, :1, :1] > 0)
    each = np.zeros((len(shell), 6, 6))
    each[:, :3, :3] = np.eye(3) - (1 - bends) * normal[:, :, None] * normal[:, None]
    each[:, 3:, 3:] = bends / 12 * direction[:, :, None] * direction[:, None]
    total = np.zeros((len(edge), 6, 6))
    np.add.at(total, place, each * shells.thickness[shell, None, None])
    return total


def _as_matrix(rows: Ints, columns: Ints, blocks: Floats, shape: tuple[int, int]) -> Sparse:
    block, row, column = np.nonzero(blocks)
    places = 6 * rows[block] + row, 6 * columns[block] + column
    matrix = coo_array((blocks[block, row, column], places), shape=shape).tocsr()
    matrix.data[np.abs(matrix.data) < 1e-14] = 0
    matrix.eliminate_zeros()
    return matrix

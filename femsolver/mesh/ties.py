"""Tie members to the walls that they frame into.

A force or moment at one joint of a shell mesh gives a displacement that grows without bound as the mesh is refined. So
a beam's end follows the rigid motion that best fits the wall over the beam's depth, and a column's end the one that
fits over its width. Being an average, the tie spreads the member's forces without stiffening the wall. It is
weighted to spread them as a rigid punch does (Timoshenko and Goodier, Theory of Elasticity), because a member's end
section stays nearly plane.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from femsolver.arrays import Bools, Floats, Ints, normalised, offsets
from femsolver.mesh.data import Frames, Shells, Ties
from femsolver.mesh.search import cell_edges, edge_keys
from femsolver.mesh.shells import corner_springs
from femsolver.model.building import Model

_OUT_OF_PLANE = 1e-4  # a wall's bending counts in the fit only where no wall resists in its own plane
_GAUSS = np.polynomial.legendre.leggauss(3)
_UP = np.array([0.0, 0.0, 1.0])


class _Step(NamedTuple):
    """One element edge on a walk away from a joint."""

    near: int
    far: int
    start: float
    end: float
    shells: Ints


class _WallEdges:
    def __init__(self, shells: Shells, xyz: Floats) -> None:
        walls = np.flatnonzero(shells.is_wall)
        one, other = shells.joints[walls].ravel(), np.roll(shells.joints[walls], -1, axis=1).ravel()
        start, end, shell = np.r_[one, other], np.r_[other, one], np.tile(np.repeat(walls, 4), 2)
        order = np.flatnonzero(start != end)
        order = order[np.argsort(start[order], kind="stable")]
        self.first, self.end, self.shell = offsets(start[order], len(xyz)), end[order], shell[order]
        span = xyz[self.end] - xyz[start[order]]
        self.length, self.direction = np.linalg.norm(span, axis=1), normalised(span)

    def directions(self, joint: int) -> Floats:
        return self.direction[self.first[joint] : self.first[joint + 1]]

    def walk(self, joint: int, direction: Floats, reach: float) -> list[_Step]:
        steps: list[_Step] = []
        distance = 0.0
        while distance < reach:
            edges = self.first[joint] + np.flatnonzero(self.directions(joint) @ direction > 1 - 1e-3)
            if not len(edges):
                break
            far, length = int(self.end[edges[0]]), float(self.length[edges[0]])
            steps.append(_Step(joint, far, distance, distance + length, self.shell[edges]))
            joint, distance = far, distance + length
        return steps


def tie_members(
    model: Model, frames: Frames, shells: Shells, whole: Bools, xyz: Floats, fixed: Bools
) -> tuple[Shells, Ties]:
    """The shells, moved to their twin joints, and the ties. `fixed` (n, 6) marks what a support or a floor holds."""
    is_wall = shells.is_wall
    as_panel = np.array([panel.mesh.rule == "panel" for panel in model.panels], dtype=bool)[shells.panel]
    one_per_panel = as_panel & whole & is_wall & ~shells.is_triangle
    embedded = np.isin(edge_keys(*frames.joints.T), cell_edges(shells.joints[is_wall]))
    sizes = np.array([member.section.profile[6:] for member in model.members]).reshape(-1, 2)[frames.member]
    meets = np.isin(frames.joints, shells.joints[is_wall & ~one_per_panel]) & (~embedded & sizes.any(axis=1))[:, None]
    element, end = np.nonzero(meets)
    tied, tie = np.unique(frames.joints[element, end], return_inverse=True)
    springs = corner_springs(model, shells, one_per_panel, np.setdiff1d(frames.joints, tied))

    twins = len(xyz) + np.arange(len(tied))
    renumbered = np.arange(len(xyz))
    renumbered[tied] = twins
    joints = np.where(is_wall[:, None], renumbered[shells.joints], shells.joints)
    shells = replace(shells, joints=joints, corner_spring=springs)
    xyz = np.concatenate([xyz, xyz[tied]])
    edges = _WallEdges(shells, xyz)

    # A member that runs along the wall spreads forces by itself, and must stay with the wall's own joint.
    fitted = ~fixed[tied] & model.active
    fitted[np.isin(tied, frames.joints[embedded]), :3] = False
    by_tie, first = element[np.argsort(tie, kind="stable")], offsets(tie, len(tied))
    rows, columns, values = [], [], []
    for place, twin in enumerate(twins.tolist()):
        own = by_tie[first[place] : first[place + 1]]
        weights = _fit(
            twin, _lines(frames.axes[own], sizes[own], edges.directions(twin)), edges, shells, xyz, fitted[place]
        )
        for joint, block in weights.items():
            row, column = np.nonzero(np.abs(block) > 1e-14)
            rows.append(6 * place + row)
            columns.append(6 * joint + column)
            values.append(block[row, column])
    shape = (6 * len(tied), 6 * (len(xyz) + len(model.floors)))
    if not rows:
        return shells, Ties(tied, twins, csr_array(shape))
    return shells, Ties(
        tied, twins, csr_array((np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))), shape)
    )


def _lines(axes: Floats, sizes: Floats, directions: Floats) -> list[tuple[Floats, float]]:
    """The direction and length of each line to fit over: up the wall for beams, along it for columns."""
    steep = np.abs(axes[:, 0, 2]) > np.sqrt(0.5) + 1e-9
    lines: list[tuple[Floats, float]] = []
    for direction in directions:
        upright = abs(direction[2]) > np.sqrt(0.5)
        members = ~steep if upright else steep
        extent = (
            (np.abs(axes[members, 1:] @ (_UP if upright else direction)) * sizes[members]).sum(axis=1).max(initial=0)
        )
        if extent > 0 and all(abs(direction @ other) < 1 - 1e-3 for other, _ in lines):
            lines.append((direction, float(extent)))
    return lines


def _fit(
    twin: int, lines: list[tuple[Floats, float]], edges: _WallEdges, shells: Shells, xyz: Floats, fitted: Bools
) -> dict[int, Floats]:
    """The 6 x 6 weight of each wall joint's motion in the tied joint's, by least squares.

    With B the rigid motion at a point and W its weight, q = q_twin + N^+ sum(B' W (u - B q_twin)), N = sum(B' W B).
    Rotations are scaled by the longest line, so that N has one unit.
    """
    size = max((extent for _, extent in lines), default=1.0)
    normal, pulls = np.zeros((6, 6)), {twin: np.zeros((6, 6))}
    for direction, extent in lines:
        for step, share, length in _samples(edges, twin, direction, extent):
            rigid = _rigid_motion(((1 - share) * xyz[step.near] + share * xyz[step.far] - xyz[twin]) / size)
            pull = rigid.T @ _resistance(shells, step.shells, direction) * length
            normal += pull @ rigid
            pulls[step.near] = pulls.get(step.near, 0) + (1 - share) * pull
            pulls[step.far] = pulls.get(step.far, 0) + share * pull
    pulls[twin] = pulls[twin] - normal
    scale = np.array([1, 1, 1, size, size, size])
    solver = (fitted / scale)[:, None] * np.linalg.pinv(normal, 1e-9, hermitian=True)
    weights = {joint: solver @ pull * scale for joint, pull in pulls.items()}
    # The twin takes what makes a rigid motion exact, whatever rounding the inverse has left.
    others = (block @ _rigid_motion(xyz[joint] - xyz[twin]) for joint, block in weights.items() if joint != twin)
    weights[twin] = np.eye(6) - sum(others, np.zeros((6, 6)))
    return weights


def _samples(edges: _WallEdges, joint: int, direction: Floats, extent: float) -> Iterator[tuple[_Step, float, float]]:
    """Points on a line through the joint: the element edge, the place on it from 0 to 1, and a weight in length units.

    The weight is 1 / sqrt(a^2 - y^2) at y from the middle of a line 2a long, which is even in the angle asin(y / a).
    """
    walks = [edges.walk(joint, sign * direction, extent) for sign in (1, -1)]
    room = np.array([steps[-1].end if steps else 0.0 for steps in walks])
    reaches = np.minimum(
        extent - np.minimum(extent / 2, room[::-1]), room
    )  # at the wall's end, the line slides inwards
    half = reaches.mean()
    for steps, reach in zip(walks, reaches):
        middle = reach - half
        for step in (step for step in steps if step.start < reach):
            first, last = np.arcsin(np.clip((np.array([step.start, step.end]) - middle) / half, -1, 1))
            for point, weight in zip(*_GAUSS):
                along = middle + half * np.sin(first + (last - first) * (1 + point) / 2)
                yield step, (along - step.start) / (step.end - step.start), weight * (last - first) * half / np.pi


def _resistance(shells: Shells, beside: Ints, direction: Floats) -> Floats:
    """How strongly the walls beside an edge resist each translation, and a rotation about the edge."""
    normals, thickness = shells.axes[beside, 2], shells.thickness[beside]
    bends = _OUT_OF_PLANE * (shells.bending[beside, 0, 0] > 0)
    weight = np.zeros((6, 6))
    weight[:3, :3] = thickness.sum() * np.eye(3) - (normals.T * (thickness * (1 - bends))) @ normals
    weight[3:, 3:] = (thickness @ bends) / 12 * np.outer(direction, direction)
    return weight


def _rigid_motion(arm: Floats) -> Floats:
    x, y, z = arm
    motion = np.eye(6)
    motion[:3, 3:] = ((0, z, -y), (-z, 0, x), (y, -x, 0))
    return motion

"""Supports and springs, as restraints of joints."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats, Ints, norm
from femsolver.mesh.cells import panel_corners
from femsolver.mesh.data import Frames, Shells
from femsolver.mesh.search import Points, cell_edges, edge_joints, in_polygon, near_segments
from femsolver.model.building import Model
from femsolver.model.objects import FREEDOMS, Bedding, JointValues, LineValues, title


class Restraints(NamedTuple):
    """As in Joints."""

    support: Bools
    spring: Floats
    turned: Ints
    turned_axes: Floats


def gather(items: Sequence[JointValues], points: Points) -> tuple[Ints, Floats]:
    """Each item's joint, and its six values."""
    return points.find([item.point for item in items]), np.array([item.values for item in items]).reshape(-1, 6)


def restraints(model: Model, points: Points, frames: Frames, shells: Shells, level: Ints, drawn: Bools) -> Restraints:
    """A support or a spring of a joint's own replaces the base's."""
    sprung, stiffness = gather(model.springs, points)
    axes = np.zeros((len(sprung), 6, 6))
    axes[:, :3, :3] = axes[:, 3:, 3:] = _axes_of(model.springs)
    spring = np.zeros((len(level), 6, 6))
    spring[:, :3, :3] = _spread_springs(model, points, frames, shells)
    continuous = spring[:, 2, 2] > 0
    np.add.at(spring, sprung, axes.transpose(0, 2, 1) @ (stiffness[..., None] * axes))
    spring *= np.outer(model.active, model.active)
    on_springs = spring.diagonal(axis1=1, axis2=2) > 0
    support = (level == 0)[:, None] & model.base & ~on_springs
    # Held from turning at every mesh joint, a wall or a footing could not rock on its springs.
    continuous[shells.joints] |= on_springs[shells.joints, 2]
    support[continuous, 3:5] = False

    supported, held = gather(model.supports, points)
    lines = [(_on_line(line, points), line.values) for line in model.line_supports]
    lined = np.concatenate([supported[:0], *(joints for joints, _ in lines)])
    support[supported] = support[lined] = False
    np.logical_or.at(support, supported, held > 0)
    for joints, values in lines:
        support[joints] |= np.array(values) > 0
    support &= model.active
    turned, turned_axes = _turned(model, supported, lined)
    idle = support[sprung] & (stiffness > 0) & (axes == np.eye(6)).all(axis=2) & ~np.isin(sprung, turned)[:, None]
    for item, freedom in zip(*np.nonzero(idle)):
        cause = f"a support holds this joint in {FREEDOMS[freedom]}, so the spring would do nothing."
        raise model.springs[item].source.error(cause)
    own = drawn | spring.any(axis=(1, 2)) | np.isin(np.arange(len(drawn)), lined)
    _support_edges(model, points, own, np.union1d(supported, sprung), support)
    return Restraints(support, spring, turned, turned_axes)


def _axes_of(items: Sequence[JointValues]) -> Floats:
    return np.array([item.axes or np.eye(3) for item in items]).reshape(-1, 3, 3)


def _turned(model: Model, supported: Ints, lined: Ints) -> tuple[Ints, Floats]:
    items = np.flatnonzero([bool(item.axes) for item in model.supports])
    for item in items:
        if (supported == supported[item]).sum() > 1 or supported[item] in lined:
            raise model.supports[item].source.error("an inclined support must be its joint's only one.")
    return supported[items], _axes_of(model.supports)[items]


def _on_line(line: LineValues, points: Points) -> Ints:
    joints = near_segments(points.xyz, np.array([line.start]), np.array([line.end]), points.tolerance).point
    if not len(joints):
        raise line.source.error("there is no joint on this line.")
    return joints


def _spread_springs(model: Model, points: Points, frames: Frames, shells: Shells) -> Floats:
    """Line and area springs (n, 3, 3), lumped by each joint's share of the length or area."""
    spring = np.zeros((len(points.xyz), 3, 3))
    unnamed = ~np.isin(shells.panel, [place for bedding in model.beddings for place in bedding.panels])
    for bedding in model.beddings:
        if bedding.members:
            own = np.isin(frames.member, bedding.members)
            joints, axes, shares = frames.joints[own], frames.axes[own], np.outer(frames.length[own], [0.5, 0.5])
        else:
            own = np.isin(shells.panel, bedding.panels) | (unnamed & _under_slabs(model, bedding, points, shells))
            joints, axes, shares = shells.joints[own], shells.axes[own], shells.area[own]
        if not own.any():
            raise bedding.source.error("these have no elements for the springs to bear on. Give them a shell section.")
        each = np.diag(bedding.values[:3]) + axes.transpose(0, 2, 1) @ (np.array(bedding.values[3:])[:, None] * axes)
        np.add.at(spring, joints, shares[..., None, None] * each[:, None])
    for line in model.line_springs:
        edges = edge_joints(cell_edges(shells.joints))
        joints = edges[np.isin(edges, _on_line(line, points)).all(axis=1)]
        length = norm(points.xyz[joints[:, 1]] - points.xyz[joints[:, 0]])
        if not length.any():
            raise line.source.error("no wall or shell has an edge on this line. For beams, use 'members'.")
        np.add.at(spring, joints, length[:, None, None, None] / 2 * np.diag(line.values[:3]))
    return spring


def _under_slabs(model: Model, bedding: Bedding, points: Points, shells: Shells) -> Bools:
    """The elements within the bedding's slabs, of which some may belong to another, such as a drop panel."""
    found, corners = np.zeros(len(shells.panel), dtype=bool), points.xyz[shells.joints]
    for slab in (model.panels[place] for place in bedding.panels if model.panels[place].kind == "Slab"):
        here = np.flatnonzero((corners[..., 2] == slab.corners[0][2]).all(axis=1) & (shells.bending[:, 0, 0] > 0))
        found[here] |= in_polygon(corners[here, :, :2].mean(axis=1), slab.outline, 0, slab.holes)
    return found


def between_corners(model: Model, points: Points, drawn: Bools, among: Ints) -> tuple[Ints, Ints, Ints]:
    """Mesh joints on a panel's edge whose corners are both `among` these: the joint, the corners (k, 2), the panel."""
    if not len(among):
        return among, among.reshape(0, 2), among
    corners = points.find(panel_corners([panel for panel in model.panels if panel.kind != "Slab"])).reshape(-1, 4)
    edges = np.stack([corners, np.roll(corners, -1, axis=1)], axis=2).reshape(-1, 2)
    chosen = np.flatnonzero(np.isin(edges, among).all(axis=1) & (edges[:, 0] != edges[:, 1]))
    found = near_segments(points.xyz, points.xyz[edges[chosen, 0]], points.xyz[edges[chosen, 1]], points.tolerance)
    edge = chosen[found.segment[~drawn[found.point]]]
    return found.point[~drawn[found.point]], edges[edge], edge // 4


def _support_edges(model: Model, points: Points, drawn: Bools, explicit: Ints, support: Bools) -> None:
    """A wall's foot between two supports is held as both are. A shell must say whether its edges are."""
    joint, corners, panel = between_corners(model, points, drawn, explicit)
    shared = support[corners[:, 0]] & support[corners[:, 1]]
    for place in np.unique(panel[(shared != support[joint]).any(axis=1)]):
        one, own = model.panels[place], np.equal(panel, place)
        if one.edge_supports is None:
            raise one.source.error(
                f"{title(one)} is meshed between two supports. Add 'edge_supports: true' to hold that edge all along, "
                "or 'edge_supports: false' to hold only its corners."
            )
        if one.kind == "Wall":
            own &= np.abs(points.xyz[joint, 2] - one.corners[0][2]) <= points.tolerance
        if one.edge_supports:
            support[joint[own]] = shared[own]

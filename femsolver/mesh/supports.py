"""Supports and springs at joints."""

from collections.abc import Sequence

import numpy as np

from femsolver.arrays import Bools, Floats, Ints
from femsolver.mesh.cells import panel_corners
from femsolver.mesh.search import Points, near_segments
from femsolver.model.building import Model
from femsolver.model.objects import FREEDOMS, JointValues, title


def gather(items: Sequence[JointValues], points: Points) -> tuple[Ints, Floats]:
    """Each item's joint, and its six values."""
    return points.find([item.point for item in items]), np.array([item.values for item in items]).reshape(-1, 6)


def restraints(model: Model, points: Points, level: Ints, drawn: Bools) -> tuple[Bools, Floats]:
    """The held freedoms and the springs, each (n, 6). A support or a spring of a joint's own replaces the base's."""
    sprung, stiffness = gather(model.springs, points)
    spring = np.zeros((len(level), 6))
    np.add.at(spring, sprung, stiffness * model.active)
    support = (level == 0)[:, None] & model.base & (spring == 0)
    supported, held = gather(model.supports, points)
    support[supported] = False
    np.logical_or.at(support, supported, held > 0)
    support &= model.active
    for item, freedom in zip(*np.nonzero(support[sprung] & (spring[sprung] > 0) & (stiffness > 0))):
        raise model.springs[item].source.error(
            f"a support holds this joint in {FREEDOMS[freedom]}, so the spring would do nothing."
        )
    _support_edges(model, points, drawn, np.union1d(supported, sprung), support)
    return support, spring


def between_corners(model: Model, points: Points, drawn: Bools, among: Ints) -> tuple[Ints, Ints, Ints]:
    """Mesh joints on a panel's edge whose corners are both `among` these: the joint, the corners (k, 2), the panel."""
    if not len(among):
        return among, among.reshape(0, 2), among
    corners = points.find(panel_corners(model.panels)).reshape(-1, 4)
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

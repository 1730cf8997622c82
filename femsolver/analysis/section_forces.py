"""What crosses a section: the action of the part behind it on the part ahead, about the section's point.

Members give their exact internal force where they cross and shells their nodal forces, so the sums balance the loads.
"""

from typing import NamedTuple

import numpy as np

from femsolver.analysis.static import Statics
from femsolver.arrays import Floats, Ints, about_origin, expand, offsets
from femsolver.elements.diagrams import Stations
from femsolver.mesh.data import Mesh
from femsolver.mesh.sections import Sections

_RIGHT_HANDED = np.array([1, 1, 1, 1, -1, 1])


class Crossings(NamedTuple):
    section: Ints
    element: Ints
    actions: Floats  # (k, 6, states), global


def section_forces(mesh: Mesh, statics: Statics, sections: Sections) -> Floats:
    """The totals (sections, 6, states)."""
    totals = np.zeros((len(sections.point), 6, statics.count))
    for found in (frame_crossings(mesh, statics, sections), shell_crossings(mesh, statics, sections)):
        np.add.at(totals, found.section, found.actions)
    return totals


def frame_crossings(mesh: Mesh, statics: Statics, sections: Sections) -> Crossings:
    frames = mesh.frames
    section, element = sections.frames.T
    xyz = mesh.joints.xyz[frames.joints[element]]
    ahead = sections.heights(section, xyz, mesh) > 0
    crossing = ahead[:, 0] != ahead[:, 1]
    section, element, rising = section[crossing], element[crossing], ahead[crossing, 1]
    arms = xyz[crossing] - sections.point[section, None]
    at_start, at_end = np.einsum("kci,ki->ck", arms, sections.normal[section])
    share = np.clip(at_start / (at_start - at_end), 0, 1)
    stations = Stations(element, share * frames.length[element], rising == sections.ahead[section])

    arms += frames.arms[element]

    local = statics.diagrams(mesh).forces(stations)
    local *= (np.where(rising, -1, 1)[:, None] * _RIGHT_HANDED)[..., None]
    to_global = frames.axes[element].transpose(0, 2, 1)
    actions = np.concatenate([to_global @ local[:, :3], to_global @ local[:, 3:]], axis=1)
    return Crossings(section, element, about_origin(arms[:, 0] + share[:, None] * (arms[:, 1] - arms[:, 0]), actions))


def shell_crossings(mesh: Mesh, statics: Statics, sections: Sections) -> Crossings:
    """Corner by corner, on the side of the section that its point is on; then what ties carry past the section."""
    section, shell = sections.shells.T
    xyz = mesh.joints.xyz[mesh.shells.joints[shell]]
    height = sections.heights(section, xyz, mesh)
    crossing = (height.max(axis=1) > 0) & (height.min(axis=1) < 0)
    pair, corner = np.nonzero(crossing[:, None] & ((height < 0) == sections.ahead[section, None]))
    section, shell = section[pair], shell[pair]
    actions = statics.shell_forces[shell, corner]
    # A shell that straddles the section: the load on its far corners is not the near side's.
    beyond = np.abs(height[pair, corner]) > mesh.model.merge_tolerance
    actions[:, :3] += (beyond * mesh.shells.area[shell, corner])[:, None, None] * (
        statics.loads.on_shells[shell] @ statics.mix
    )
    actions *= np.where(sections.ahead[section], 1, -1)[:, None, None]
    own = Crossings(section, shell, about_origin(xyz[pair, corner] - sections.point[section], actions))
    if not len(mesh.ties.joint) + len(mesh.hanging.joint):
        return own
    return Crossings._make(np.concatenate(pair) for pair in zip(own, _tie_crossings(mesh, statics, sections)))


def _tie_crossings(mesh: Mesh, statics: Statics, sections: Sections) -> Crossings:
    """Ties and edge constraints spread forces over a wall, even past a section. They count at the joint."""
    hanging = mesh.hanging
    on_edges = (hanging.weights[..., None] * statics.hanging_forces[:, None]).reshape(
        hanging.ends.size, 6, statics.count
    )
    of_edges = np.repeat(hanging.joint, 2), hanging.ends.ravel(), np.repeat(hanging.shell, 2), on_edges
    origin, joint, shell, actions = (np.concatenate(pair) for pair in zip(_tie_branches(mesh, statics), of_edges))
    order, first = np.argsort(shell, kind="stable"), offsets(shell, len(mesh.shells.joints))
    pair, step = expand(np.diff(first)[sections.shells[:, 1]])
    section, branch = sections.shells[pair, 0], order[first[sections.shells[pair, 1]] + step]
    xyz = mesh.joints.xyz[np.column_stack([origin[branch], joint[branch]])]
    ahead = sections.heights(section, xyz, mesh) > 0
    crossing = ahead[:, 0] != ahead[:, 1]
    section, branch = section[crossing], branch[crossing]
    signed = actions[branch] * np.where(ahead[crossing, 1], 1, -1)[:, None, None]
    return Crossings(section, shell[branch], about_origin(xyz[crossing, 1] - sections.point[section], signed))


def _tie_branches(mesh: Mesh, statics: Statics) -> tuple[Ints, Ints, Ints, Floats]:
    """Each tied joint, a wall joint that it reaches, a shell there, and the action (k, 6, states) on that shell.

    Where walls meet at the joint, each takes the force in its own plane, in proportion to its thickness.
    """
    shells = mesh.shells
    motion = mesh.ties.motion.tobsr(blocksize=(6, 6))
    tie, joint = expand(np.diff(motion.indptr))[0], motion.indices.astype(np.int64)
    actions = motion.data.transpose(0, 2, 1) @ statics.tie_forces[tie]

    wall, corner = np.nonzero(shells.is_wall[:, None] & (shells.area > 0))
    at = shells.joints[wall, corner]
    order, first = np.argsort(at, kind="stable"), offsets(at, len(mesh.joints.xyz))
    branch, step = expand(np.diff(first)[joint])
    shell = wall[order[first[joint[branch]] + step]]
    normal = shells.axes[shell, 2]
    resistance = shells.thickness[shell, None, None] * (np.eye(3) - 0.9999 * normal[:, :, None] * normal[:, None])
    total = np.zeros((len(joint), 3, 3))
    np.add.at(total, branch, resistance)
    share = resistance @ np.linalg.inv(total[branch])
    moment_share = shells.thickness[shell] / np.bincount(branch, shells.thickness[shell])[branch]
    shared = [share @ actions[branch, :3], moment_share[:, None, None] * actions[branch, 3:]]
    return mesh.ties.joint[tie[branch]], joint[branch], shell, np.concatenate(shared, axis=1)

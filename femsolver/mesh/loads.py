"""Each load case as forces on joints, spans and shells."""

import numpy as np

from femsolver.arrays import Floats, Ints, dot, expand, offsets
from femsolver.errors import Source
from femsolver.mesh.data import Frames, Loads, Mesh, SpanLoads
from femsolver.mesh.search import Points
from femsolver.mesh.supports import gather
from femsolver.model.loads import AreaLoad, Direction, LoadCase, Position, SpanLoad
from femsolver.model.objects import FREEDOMS

_DOWN = Direction((0.0, 0.0, -1.0))


def build_loads(mesh: Mesh) -> Loads:
    model, cases = mesh.model, mesh.model.cases
    points = Points(model.merge_tolerance, model.layout.levels)
    points.xyz = mesh.joints.xyz[: mesh.joints.count]
    at_joints = np.zeros((len(mesh.joints.xyz), 6, len(cases)))
    imposed = np.zeros_like(at_joints)
    on_shells = np.zeros((len(mesh.shells.joints), 3, len(cases)))
    pieces = [(np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64), np.zeros((0, 2)), np.zeros((0, 6)))]
    for place, case in enumerate(cases):
        np.add.at(at_joints[..., place], *gather(case.joint_loads, points))
        _add_story_forces(mesh, case, at_joints[..., place])
        _impose(mesh, case, points, imposed[..., place])
        for pressure in case.area_loads:
            _add_pressure(mesh, pressure, on_shells[..., place])
        found = [_span_pieces(mesh, load) for load in case.span_loads]
        if case.self_weight:
            _check_in_plane(mesh, np.array([_DOWN.vector]), 0, case.source)
            on_shells[:, 2, place] -= case.self_weight * mesh.shells.weight
            members = np.flatnonzero(mesh.frames.weight)
            weights = np.repeat(case.self_weight * mesh.frames.weight[members, None], 2, axis=1)
            found.append(_distributed(mesh.frames, members, mesh.frames.weighed[members], weights, _DOWN))
        pieces += [(element, np.full(len(element), place), extent, values) for element, extent, values in found]
    element, case_of, extent, values = (np.concatenate(part) for part in zip(*pieces))
    order = np.argsort(element, kind="stable")
    first = offsets(element, len(mesh.frames.member))
    return Loads(
        at_joints, imposed, SpanLoads(element[order], first, case_of[order], extent[order], values[order]), on_shells
    )


def _add_story_forces(mesh: Mesh, case: LoadCase, forces: Floats) -> None:
    for force in case.story_forces:
        master = mesh.masters[force.floor]
        fx, fy, mz = force.forces
        x, y = (0, 0) if force.at is None else np.subtract(force.at, mesh.joints.xyz[master, :2])
        forces[master] += np.array([fx, fy, 0, 0, 0, mz + x * fy - y * fx]) * mesh.model.active


def _impose(mesh: Mesh, case: LoadCase, points: Points, displacements: Floats) -> None:
    joints, values = gather(case.displacements, points)
    for item, freedom in zip(*np.nonzero((values != 0) & ~mesh.joints.support[joints])):
        joint = mesh.joints.title(joints[item])
        raise case.displacements[item].source.error(
            f"{joint} needs a support in {FREEDOMS[freedom]} to be moved in it."
        )
    np.add.at(displacements, joints, values)


def _add_pressure(mesh: Mesh, load: AreaLoad, tractions: Floats) -> None:
    chosen = np.flatnonzero(np.isin(mesh.shells.panel, load.panels))
    axes, vector = mesh.shells.axes[chosen], np.array(load.direction.vector)
    direction = vector @ axes if load.direction.local else np.broadcast_to(vector, (len(chosen), 3))
    _check_in_plane(mesh, direction, 0, load.source)
    seen = np.abs(dot(axes[:, 2], direction))[:, None] if load.direction.projected else 1
    tractions[chosen] += load.pressure * seen * direction


def _span_pieces(mesh: Mesh, load: SpanLoad) -> tuple[Ints, Floats, Floats]:
    """The elements that a load reaches, its extent on each, and its local values."""
    frames, members = mesh.frames, np.array(load.members)
    lengths = frames.member_length[members]

    def along(position: Position) -> Floats:
        return np.minimum(position.length + position.fraction * lengths, lengths)

    vector = np.array(load.direction.vector)
    in_global_axes = vector @ frames.axes[frames.first[members]] if load.direction.local else vector[None]
    _check_in_plane(mesh, in_global_axes, 3 if load.kind == "couple" else 0, load.source)
    if load.kind == "distributed":
        extent = np.column_stack([along(load.start), along(load.end)])
        return _distributed(frames, members, extent, np.broadcast_to(load.values, extent.shape), load.direction)
    element, at = locate(frames, members, along(load.start))
    values = np.zeros((len(members), 2, 3))
    values[:, int(load.kind == "couple")] = load.values[0] * _local(frames, element, load.direction)
    return element, np.column_stack([at, at]), values.reshape(-1, 6)


def locate(frames: Frames, members: Ints, distance: Floats) -> tuple[Ints, Floats]:
    """The element at a distance along each member, and the place on it. A joint belongs to the element past it."""
    row, step = expand(np.diff(frames.first)[members])
    candidate = frames.first[members][row] + step
    reached = frames.start[candidate] <= distance[row] + 1e-9 * frames.length[candidate]
    element = frames.first[members] + np.maximum(np.bincount(row[reached], minlength=len(members)) - 1, 0)
    return element, np.clip(distance - frames.start[element], 0, frames.length[element])


def _distributed(
    frames: Frames, members: Ints, extent: Floats, intensity: Floats, direction: Direction
) -> tuple[Ints, Floats, Floats]:
    row, step = expand(np.diff(frames.first)[members])
    element = frames.first[members][row] + step
    own = np.clip(extent[row] - frames.start[element, None], 0, frames.length[element, None])
    loaded = own[:, 1] > own[:, 0]
    row, element, own = row[loaded], element[loaded], own[loaded]
    share = (own + frames.start[element, None] - extent[row, :1]) / np.diff(extent[row], axis=1)
    magnitudes = intensity[row, :1] + share * np.diff(intensity[row], axis=1)
    local = _local(frames, element, direction)
    if direction.projected:
        local = local * np.hypot(local[:, 1:2], local[:, 2:3])
    return element, own, (magnitudes[:, :, None] * local[:, None]).reshape(-1, 6)


def _local(frames: Frames, element: Ints, direction: Direction) -> Floats:
    vector = np.array(direction.vector)
    return np.tile(vector, (len(element), 1)) if direction.local else frames.axes[element] @ vector


def _check_in_plane(mesh: Mesh, directions: Floats, first_freedom: int, source: Source) -> None:
    missing = ~np.array(mesh.model.active[first_freedom : first_freedom + 3])
    if (np.abs(directions[:, missing]) > 1e-9).any():
        raise source.error("this load acts out of the model's plane.")

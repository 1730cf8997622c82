"""Tables of member forces."""

from collections.abc import Iterator

import numpy as np

from femsolver.arrays import Floats, Ints, expand
from femsolver.elements.diagrams import Diagrams, Stations, diagrams
from femsolver.mesh.data import Frames, Mesh
from femsolver.mesh.loads import locate
from femsolver.model.objects import MEMBER_FORCES
from femsolver.results.request import FORCES, Request, components, from_the_top
from femsolver.tables import Column, measured, text
from femsolver.units.dimensions import LENGTH

_SAME = 1e-9


def member_forces(request: Request) -> list[Column]:
    """At each member's even stations, and wherever else a moment is larger or smaller than at all of those."""
    mesh, frames = request.mesh, request.mesh.frames
    rank = np.argsort(_listed(mesh))
    counts = np.array([member.stations for member in mesh.model.members], dtype=np.int64)
    member, step = expand(counts)
    start, end = frames.clear[member].T
    distance = start + (end - start) * step / (counts[member] - 1)
    stations = Stations(*locate(frames, member, distance), step < counts[member] - 1)

    members, distances, forces = [member[:0]], [distance[:0]], [np.zeros((0, 6))]
    for diagram in _diagrams(request):
        even = diagram.forces(stations)
        owner, peaks = _peaks(diagram, even, np.cumsum(counts) - counts)
        own, along = np.concatenate([member, owner]), np.concatenate([distance, _distances(frames, peaks)])
        past = np.concatenate([stations.past, peaks.past])
        order = np.lexsort((past, np.round(along / frames.member_length[own], 9), rank[own]))
        members.append(own[order])
        distances.append(along[order])
        forces.append(np.concatenate([even, diagram.forces(peaks)])[order])
    return [
        *_keys(mesh, np.concatenate(members)),
        *request.case_columns(np.array([len(block) for block in members[1:]], dtype=np.int64)),
        measured("Station", np.concatenate(distances), LENGTH),
        *components(MEMBER_FORCES, np.concatenate(forces), FORCES),
    ]


def member_force_envelopes(request: Request) -> list[Column]:
    """Each force's true extremes along the member and over the cases, each with the case and station that govern."""
    mesh = request.mesh
    members = _listed(mesh) if request.names else np.zeros(0, dtype=np.int64)
    shape, sign = (len(mesh.model.members), 2, 6), np.array([[1], [-1]])
    extreme, case, station = np.full(shape, -np.inf) * sign, np.zeros(shape, dtype=np.int64), np.zeros(shape)
    for place, diagram in enumerate(_diagrams(request)):
        values, where = diagram.extremes()
        governs = sign * values > sign * extreme
        extreme[governs], case[governs] = values[governs], place
        station[governs] = _distances(mesh.frames, where)[governs]
    names = np.array(request.names, dtype=object)
    columns = [*_keys(mesh, np.repeat(members, 2)), text("Step Type", ("Max", "Min") * len(members))]
    for k, force in enumerate(MEMBER_FORCES):
        columns.append(measured(force, extreme[members, :, k], FORCES[k]))
        columns.append(text(f"{force} Case", names[case[members, :, k].ravel()]))
        columns.append(measured(f"{force} Station", station[members, :, k], LENGTH))
    return columns


def _listed(mesh: Mesh) -> Ints:
    return from_the_top(mesh.model, (member.story for member in mesh.model.members))


def _keys(mesh: Mesh, members: Ints) -> list[Column]:
    keys = np.array([member[:3] for member in mesh.model.members], dtype=object).reshape(-1, 3)
    return [text(name, keys[members, k]) for k, name in enumerate(("Story", "Label", "Type"))]


def _diagrams(request: Request) -> Iterator[Diagrams]:
    statics = request.solution.statics
    return (diagrams(request.mesh.frames, statics.loads.on_spans, statics.frame_forces, f) for f in request.factors.T)


def _distances(frames: Frames, stations: Stations) -> Floats:
    return frames.start[stations.element] + stations.at


def _peaks(diagram: Diagrams, even: Floats, first: Ints) -> tuple[Ints, Stations]:
    """The members whose M2 or M3 has an extreme that the forces at the `even` stations miss, and where it is."""
    values, where = diagram.extremes()
    if not len(first):
        return first, Stations._make(part.ravel() for part in where)
    moments = values[..., 4:]
    missed = np.stack(
        [
            moments[:, 0] - np.maximum.reduceat(even[:, 4:], first),
            np.minimum.reduceat(even[:, 4:], first) - moments[:, 1],
        ],
        axis=1,
    )
    size = (
        np.abs(values[..., 3:]).max(axis=(1, 2))
        + np.abs(values[..., :3]).max(axis=(1, 2)) * diagram.frames.member_length
    )
    member, side, plane = np.nonzero(missed > _SAME * size[:, None, None])
    element, at, past = Stations._make(part[member, side, 4 + plane] for part in where)
    distinct = np.unique(
        np.column_stack([element, np.round(at / diagram.frames.length[element], 9), past]), axis=0, return_index=True
    )[1]
    return member[distinct], Stations(element[distinct], at[distinct], past[distinct])

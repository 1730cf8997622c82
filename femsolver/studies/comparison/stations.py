"""Our member forces at exactly the export's stations."""

from typing import NamedTuple

import numpy as np

from femsolver.analysis.responses import Bounds, Step
from femsolver.arrays import Bools, Floats, Ints
from femsolver.elements.diagrams import Diagrams, Stations
from femsolver.mesh.data import Frames, SpanLoads
from femsolver.mesh.loads import locate
from femsolver.results import Results, solution_of

_SAME = 1e-8  # of the member's length
_COARSEST = 1e-3  # of the member's length; a station with fewer digits is taken as exact


class AtStations(NamedTuple):
    forces: Floats  # (rows, 6)
    slack: Floats  # (rows, 6): how much they change within the station's rounding
    on_member: Bools


def forces_at(
    results: Results, members: Ints, keys: list[tuple[str, ...]], at: Floats, rounding: Floats, theirs: Floats
) -> AtStations:
    """Where a force jumps, ETABS lists the station twice: before, then past. A lone row takes the side nearer to it.

    `keys` are each row's case, step type and step number.
    """
    solution = solution_of(results)
    frames, statics = solution.mesh.frames, solution.statics
    steps = [step for output in solution.outputs.values() for step in output.steps]
    places: dict[tuple[str, ...], int] = {step[:3]: place for place, step in enumerate(steps)}
    cases = np.array([places[key] for key in keys], dtype=np.int64)
    length = frames.member_length[members]
    on_member = (at >= -rounding - _COARSEST * length) & (at <= length * (1 + _COARSEST) + rounding)
    rounding = np.clip(rounding, _SAME * length, _COARSEST * length)
    distance = _snapped(frames, statics.loads.on_spans, members, np.clip(at, 0, length), rounding)
    repeats = (members[1:] == members[:-1]) & (cases[1:] == cases[:-1]) & (at[1:] == at[:-1])
    is_first, is_second = np.append(repeats, False), np.insert(repeats, 0, False)

    forces, slack = np.empty((2, len(members), 6))
    diagram = statics.diagrams(solution.mesh)
    for place in np.unique(cases):
        own, step = np.flatnonzero(cases == place), steps[place]
        before, past = (
            _forces(diagram, step, members[own], distance[own], np.full(len(own), side)) for side in (False, True)
        )
        misses = [np.nansum(np.abs(side - theirs[own]), axis=1) for side in (before, past)]
        is_past = np.where(is_first[own] != is_second[own], is_second[own], misses[1] <= misses[0])
        forces[own] = np.where(is_past[:, None], past, before)
        nearby = np.clip(distance[own] + np.where(is_past, 1, -1) * rounding[own], 0, length[own])
        slack[own] = np.abs(_forces(diagram, step, members[own], nearby, is_past) - forces[own])
    return AtStations(forces, slack, on_member)


def _forces(diagram: Diagrams, step: Step, members: Ints, distance: Floats, past: Bools) -> Floats:
    frames = diagram.frames
    length = frames.member_length[members]
    past = (past | (distance <= _SAME * length)) & (distance < (1 - _SAME) * length)
    element, _ = locate(frames, members, np.where(past, distance, distance - _SAME * length))
    at = np.clip(distance - frames.start[element], 0, frames.length[element])
    return Bounds(diagram.forces(Stations(element, at, past))).of_steps([step])[0]


def _snapped(frames: Frames, loads: SpanLoads, members: Ints, at: Floats, rounding: Floats) -> Floats:
    """Move each station to a joint or a concentrated load that lies within its rounding."""
    loaded = np.repeat(np.arange(len(frames.length)), np.diff(loads.first))
    concentrated = loads.extent[:, 1] <= loads.extent[:, 0]
    element = np.concatenate([np.tile(np.arange(len(frames.length)), 2), loaded[concentrated]])
    places = frames.start[element] + np.concatenate([0 * frames.length, frames.length, loads.extent[concentrated, 0]])
    # Member m occupies 2m to 2m + 1 on one line, so that one search serves all members.
    line = 2 * frames.member[element] + places / frames.member_length[frames.member[element]]
    order = np.argsort(line)
    line, places = line[order], places[order]
    sought = 2 * members + at / frames.member_length[members]
    after = np.clip(np.searchsorted(line, sought), 1, len(line) - 1)
    nearest = places[after - (sought - line[after - 1] < line[after] - sought)]
    return np.where(np.abs(nearest - at) <= 1.001 * rounding, nearest, at)

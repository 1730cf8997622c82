"""Forces along members, by statics from end I: exact at any station, with their true extremes.

The order is P, V2, V3, T, M2, M3. On the face towards end J, positive P, V and T act along the local axes; positive M3
compresses the +2 side and positive M2 the +3 side. So V2 = -dM3/dx and V3 = -dM2/dx.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

from femsolver.arrays import Bools, Floats, Ints
from femsolver.mesh.data import Frames, SpanLoads

_SAME_PLACE = 1e-9  # of the element's length


class Stations(NamedTuple):
    """Places on elements. At a concentrated load, `past` picks the side towards end J."""

    element: Ints
    at: Floats
    past: Bools


class Diagrams(NamedTuple):
    """The force diagrams of one case or combination."""

    frames: Frames
    loads: SpanLoads
    at_start: Floats  # (e, 6): the local forces of joint I on each element
    values: Floats  # (k, 6): the span loads' values, factored

    def forces(self, stations: Stations) -> Floats:
        """The forces (stations, 6)."""
        forces = np.empty((len(stations.at), 6))
        if len(forces):
            element, at, past = (np.ascontiguousarray(part) for part in stations)
            _forces(
                self.frames.length,
                self.at_start,
                self.loads.first,
                self.loads.extent,
                self.values,
                element,
                at,
                past,
                forces,
            )
        return forces

    def extremes(self) -> tuple[Floats, Stations]:
        """Each member's largest and smallest value (members, 2, 6) of each force in its clear length, and where."""
        frames, shape = self.frames, (len(self.frames.clear), 2, 6)
        found = np.empty(shape)
        found[:, 0], found[:, 1] = -np.inf, np.inf
        where = Stations(np.zeros(shape, dtype=np.int64), np.zeros(shape), np.zeros(shape, dtype=bool))
        if len(found):
            clear = np.clip(frames.clear[frames.member] - frames.start[:, None], 0, frames.length[:, None])
            loads = self.loads.first, self.loads.extent, self.values
            _extremes(frames.length, self.at_start, *loads, frames.member, clear, found, *where)
        return found, where


def diagrams(frames: Frames, loads: SpanLoads, end_forces: Floats, factors: Floats) -> Diagrams:
    """Combine the cases of `end_forces` (e, 12, cases) with one factor each."""
    return Diagrams(frames, loads, end_forces[:, :6] @ factors, loads.values * factors[loads.case, None])


@njit(cache=True)
def _at(
    length: Floats,
    at_start: Floats,
    first: Ints,
    extent: Floats,
    values: Floats,
    e: int,
    x: float,
    past: bool,
    out: Floats,
) -> None:
    for j in range(4):
        out[j] = -at_start[e, j]
    out[4] = at_start[e, 4] + x * at_start[e, 2]
    out[5] = -at_start[e, 5] + x * at_start[e, 1]
    for load in range(first[e], first[e + 1]):
        start, end = extent[load, 0], extent[load, 1]
        if end > start:
            covered = max(min(x, end) - start, 0.0)
            for j in range(3):
                even = values[load, j] * covered
                rising = (values[load, j + 3] - values[load, j]) * covered**2 / (2 * (end - start))
                out[j] -= even + rising
                if j > 0:
                    out[6 - j] += even * (x - start - covered / 2) + rising * (x - start - 2 * covered / 3)
        elif x - start > (-_SAME_PLACE if past else _SAME_PLACE) * length[e]:
            for j in range(4):
                out[j] -= values[load, j]
            out[4] += (x - start) * values[load, 2] + values[load, 4]
            out[5] += (x - start) * values[load, 1] - values[load, 5]


@njit(cache=True)
def _forces(
    length: Floats,
    at_start: Floats,
    first: Ints,
    extent: Floats,
    values: Floats,
    element: Ints,
    at: Floats,
    past: Bools,
    forces: Floats,
) -> None:
    for station in range(len(at)):
        _at(length, at_start, first, extent, values, element[station], at[station], past[station], forces[station])


@njit(cache=True)
def _turning_points(samples: Floats, places: Floats) -> int:
    """Between two breaks P and V are parabolas, known from `samples` at the start, the end and the middle. Append to
    `places` (0 to 1) their vertices, and the zeros of V, where M turns. Returns the number of places."""
    count = 3
    for j in range(3):
        c = samples[0, j]
        a = 2 * (c + samples[1, j] - 2 * samples[2, j])
        b = samples[1, j] - c - a
        root = b * b - 4 * a * c
        q = -(b + np.copysign(np.sqrt(root), b)) / 2 if j > 0 and root >= 0 else 0.0
        for place in (-b / (2 * a) if a != 0 else 0.0, q / a if a != 0 else 0.0, c / q if q != 0 else 0.0):
            if 1e-7 < place < 1 - 1e-7:
                places[count] = place
                count += 1
    return count


@njit(cache=True)
def _extremes(
    length: Floats,
    at_start: Floats,
    first: Ints,
    extent: Floats,
    values: Floats,
    member: Ints,
    clear: Floats,
    found: Floats,
    element: Ints,
    at: Floats,
    past: Bools,
) -> None:
    places, samples = np.zeros(12), np.zeros((12, 6))
    places[1], places[2] = 1.0, 0.5
    for e in range(len(length)):
        low, near = clear[e, 0], _SAME_PLACE * length[e]
        while low < clear[e, 1] - near:
            high = clear[e, 1]
            for load in range(first[e], first[e + 1]):
                for side in range(2):
                    if low + near < extent[load, side] < high - near:
                        high = extent[load, side]
            count, point = 3, 0
            while point < count:
                x = low + places[point] * (high - low)
                _at(length, at_start, first, extent, values, e, x, point != 1, samples[point])
                for j in range(6):
                    for side in range(2):
                        if (samples[point, j] - found[member[e], side, j]) * (1 - 2 * side) > 0:
                            found[member[e], side, j], element[member[e], side, j] = samples[point, j], e
                            at[member[e], side, j], past[member[e], side, j] = x, point != 1
                point += 1
                if point == 3:
                    count = _turning_points(samples, places)
            low = high

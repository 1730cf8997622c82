"""The edges of wall elements, and straight walks along them."""

from typing import NamedTuple

import numpy as np

from femsolver.arrays import Floats, Ints, dot, expand, norm, normalised, offsets
from femsolver.mesh.data import Shells

_STRAIGHT = 1 - 1e-3  # the cosine between two edges in one line


class Steps(NamedTuple):
    """The edges that walks pass, and the distance from each walk's start to both their ends."""

    walk: Ints
    edge: Ints
    start: Floats
    end: Floats


class WallEdges:
    """Each edge once in each direction, sorted by its `near` joint. `sides` pairs edges with the shells beside them."""

    def __init__(self, shells: Shells, xyz: Floats) -> None:
        walls = np.flatnonzero(shells.is_wall)
        one, other = shells.joints[walls].ravel(), np.roll(shells.joints[walls], -1, axis=1).ravel()
        near, far, shell = np.r_[one, other], np.r_[other, one], np.tile(np.repeat(walls, 4), 2)
        keys, edge = np.unique(((near << 32) | far)[near != far], return_inverse=True)
        self.sides = edge, shell[near != far]
        self.near, self.far = keys >> 32, keys & 0xFFFFFFFF
        span = xyz[self.far] - xyz[self.near]
        self.length, self.direction = norm(span), normalised(span)
        self._first = offsets(self.near, len(xyz))

    def leaving(self, joints: Ints) -> tuple[Ints, Ints]:
        """Pairs of a place in `joints` and an edge that starts there."""
        place, step = expand(np.diff(self._first)[joints])
        return place, self._first[joints[place]] + step

    def towards(self, joints: Ints, directions: Floats) -> Ints:
        """The edge that leaves each joint in its direction, or -1."""
        place, edge = self.leaving(joints)
        straight = dot(self.direction[edge], directions[place]) > _STRAIGHT
        found = np.full(len(joints), -1)
        found[place[straight]] = edge[straight]
        return found

    def walk(self, first: Ints, reach: Floats) -> Steps:
        """Go straight on from each of the `first` edges, until past its reach or at the wall's end."""
        walk, edge, start = np.arange(len(first)), first, np.zeros(len(first))
        steps = [Steps(walk, edge, start, self.length[edge])]
        while len(walk):
            following, end = self.towards(self.far[edge], self.direction[first[walk]]), steps[-1].end
            going = (following >= 0) & (end < reach[walk])
            walk, edge, start = walk[going], following[going], end[going]
            steps.append(Steps(walk, edge, start, start + self.length[edge]))
        return Steps._make(np.concatenate(part) for part in zip(*steps))

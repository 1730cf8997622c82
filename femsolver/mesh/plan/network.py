"""Outlines, lines and walls as one network whose edges meet only at their ends."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats, Ints, norm, normalised
from femsolver.mesh.plan.data import PlanError, Region
from femsolver.mesh.plan.geometry import distance_to, enclosed, intersections, left_of
from femsolver.mesh.search import edge_keys, merge, near_segments

LONGEST_FIXED = 1.5  # of the element size
HAIR = 1e-4  # of the tolerance: more than rounding, less than any feature
MOST_PASSES = 100


class Edges(NamedTuple):
    """The edges in or on a region: vertices (e, 2), regions to the left and right (e, 2) or -1, and element size."""

    ends: Ints
    sides: Ints
    size: Floats
    fixed: Bools


class Network:
    """Vertices `xy` (n, 2) and the `pieces` (p, 2) into which they cut the given segments.

    Each piece knows its `source` segment, and each source its `ring` (or -1) and whether it is `fixed`.
    Pieces of different sources may coincide. `points` are the vertices that must be nodes if in a region.
    """

    def __init__(
        self, regions: Sequence[Region], points: Floats, lines: Floats, walls: Floats, tolerance: float
    ) -> None:
        self.tolerance = tolerance
        self.sizes = np.array([region.size for region in regions], dtype=float)
        rings = [ring for region in regions for ring in (region.outline, *region.holes)]
        self.owner = np.repeat(np.arange(len(regions)), [1 + len(region.holes) for region in regions])
        self.is_hole = np.diff(self.owner, prepend=-1) == 0
        sides = [np.stack([ring, np.roll(ring, -1, axis=0)], axis=1) for ring in rings]
        segments = np.concatenate([walls, *sides, lines])
        self.ring = np.repeat([-1, *range(len(rings)), -1], [len(walls), *map(len, rings), len(lines)])
        self.source = np.arange(len(segments))
        self.fixed = self.source < len(walls)

        # The first of a cluster gives it its coordinates: points, then walls.
        given = np.concatenate([points, segments.reshape(-1, 2)])
        first, vertex = merge(given, tolerance)
        self.xy: Floats = given[first]
        self.points = np.unique(vertex[: len(points)])
        self.pieces = vertex[len(points) :].reshape(-1, 2)
        self._keep(self.pieces[:, 0] != self.pieces[:, 1])
        self._untangle(np.empty((0, 2)))
        self._drop_outside(norm(segments[:, 1] - segments[:, 0]))
        self._heal_fixed()

    def region_at(self, points: Floats) -> Ints:
        """The last region that covers each point (n, 2), or -1."""
        ring = self.ring[self.source]
        point, ring = enclosed(points, self.xy[self.pieces[ring >= 0]], ring[ring >= 0])
        pair, hole = point * len(self.sizes) + self.owner[ring], self.is_hole[ring]
        covered = ~np.isin(pair, pair[hole])
        region = np.full(len(points), -1)
        np.maximum.at(region, point[covered], self.owner[ring[covered]])
        return region

    def edges(self) -> Edges:
        """What the mesh must follow. An outline that a later region hides is left out."""
        ends, edge = self._distinct()
        sides = self._sides(ends)
        drawn = np.bincount(edge[self.ring[self.source] < 0], minlength=len(ends)) > 0
        fixed = np.bincount(edge[self.fixed[self.source]], minlength=len(ends)) > 0
        live = (sides[:, 0] != sides[:, 1]) | (drawn & (sides[:, 0] >= 0))
        return Edges(ends[live], sides[live], self._size(sides[live]), fixed[live])

    def vertices(self, edges: Edges) -> Ints:
        """The vertices that the mesh must have."""
        return np.union1d(edges.ends, self.points[self.region_at(self.xy[self.points]) >= 0])

    def divide(self, stations: Floats) -> None:
        """Cut the pieces at points (n, 2) on them. Where two edges close to within the tolerance, they become one."""
        walls = self.xy[self.pieces[self.fixed[self.source]]]
        on_wall = near_segments(stations, walls[:, 0], walls[:, 1], self.tolerance).point
        self._untangle(np.delete(stations, on_wall, axis=0))
        self._heal_fixed()

    def _keep(self, which: Bools) -> None:
        self.pieces, self.source = self.pieces[which], self.source[which]

    def _vertices_with(self, points: Floats) -> Ints:
        """The vertices in use, and new ones for those of the points (n, 2) that have none."""
        used = np.union1d(self.pieces, self.points)
        points = points[merge(points, self.tolerance)[0]]
        points = points[distance_to(self.xy[used], points) > self.tolerance]
        self.xy = np.concatenate([self.xy, points])
        return np.concatenate([used, np.arange(len(self.xy) - len(points), len(self.xy))])

    def _distinct(self) -> tuple[Ints, Ints]:
        """The different edges (e, 2), and which one each piece is."""
        _, first, edge = np.unique(edge_keys(*self.pieces.T), return_index=True, return_inverse=True)
        return self.pieces[first], edge

    def _sides(self, ends: Ints) -> Ints:
        start, end = self.xy[ends[:, 0]], self.xy[ends[:, 1]]
        step = HAIR * self.tolerance * left_of(normalised(end - start))
        probes = (start + end)[:, None] / 2 + np.stack([step, -step], axis=1)
        return self.region_at(probes.reshape(-1, 2)).reshape(-1, 2)

    def _size(self, sides: Ints) -> Floats:
        return np.append(self.sizes, np.inf)[sides].min(axis=1)

    def _untangle(self, extra: Floats) -> None:
        # A cut bends its piece by up to the tolerance, which can bring it to further vertices.
        for _ in range(MOST_PASSES):
            trouble, extra = self._cut(self._vertices_with(extra)), extra[:0]
            if not len(trouble):
                trouble = extra = intersections(self.xy[self._distinct()[0]], HAIR * self.tolerance)
            if not len(trouble):
                return
        raise PlanError("too many edges nearly meet here to tell them apart", trouble[0])

    def _cut(self, vertices: Ints) -> Floats:
        """Lead each piece through the vertices on it, and return where they are."""
        start, end = self.pieces.T
        near = near_segments(self.xy[vertices], self.xy[start], self.xy[end], self.tolerance)
        order = np.argsort(near.distance, kind="stable")
        piece, vertex, along = near.segment[order], vertices[near.point[order]], near.along[order]
        # A segment visits a vertex once only, or the sides of a tiny triangle would chase each other for ever.
        visit, first = np.unique((self.source[piece] << 32) | vertex, return_index=True)
        new = first[~np.isin(visit, (self.source[:, None] << 32) | self.pieces)]
        every = np.arange(len(start))
        piece = np.concatenate([every, piece[new], every])
        order = np.lexsort((np.concatenate([np.zeros(len(start)), along[new], np.ones(len(start))]), piece))
        piece, chain = piece[order], np.concatenate([start, vertex[new], end])[order]
        self.pieces, self.source = np.column_stack([chain[:-1], chain[1:]]), self.source[piece[1:]]
        self._keep(piece[1:] == piece[:-1])
        return self.xy[vertex[new]]

    def _drop_outside(self, lengths: Floats) -> None:
        """Forget lines and walls off the slab, and free the fixed edges that are too long for it."""
        size = self._size(self._sides(self.pieces))
        self.fixed[self.source[lengths[self.source] > LONGEST_FIXED * size * (1 + 1e-9)]] = False
        self._keep(np.isfinite(size) | (self.ring[self.source] >= 0))

    def _heal_fixed(self) -> None:
        """Make each fixed edge whole again where something that only runs along it has cut it."""
        cut = np.flatnonzero(self.fixed[self.source[1:]] & (self.source[1:] == self.source[:-1]))
        inner = self.pieces[cut, 1]
        walls = self.pieces[self.fixed[self.source]].ravel()
        is_joint = np.bincount(walls, minlength=len(self.xy)) > 2 * np.bincount(inner, minlength=len(self.xy))
        for wrong, what in (
            (np.isin(inner, self.points), "a point lies on a wall"),
            (is_joint[inner], "another wall has a joint on a wall"),
            (np.bincount(self._distinct()[0].ravel())[inner] > 2, "a beam or a slab edge meets a wall"),
        ):
            if wrong.any():
                raise PlanError(f"{what} between two of that wall's joints", self.xy[inner[wrong][0]])
        moved = np.arange(len(self.xy))
        vertex, first = np.unique(inner, return_index=True)
        moved[vertex] = self.pieces[np.searchsorted(self.source, self.source[cut[first]]), 0]
        self.pieces = moved[self.pieces]
        self._keep(self.pieces[:, 0] != self.pieces[:, 1])

"""Two-way action: each point of the floor goes to the nearest support.

The floor is only ever cut into convex pieces, and every piece is given to someone, so no area can be lost.
"""

from collections.abc import Iterator
from math import inf

import numpy as np

from femsolver.arrays import Floats, dot
from femsolver.mesh.tributary.bearers import Bearers
from femsolver.mesh.tributary.convex import Line, Point, Polygon, area, carve, middle, minus, split
from femsolver.mesh.tributary.plan import ROUNDING, project
from femsolver.mesh.tributary.tips import Tips

Piece = tuple[Polygon, int, Line | None]  # with the nearest bearer that it faces and the distance to it, or -1 and None


def share_two_way(
    cells: list[Polygon], bearers: Bearers, posts: Floats, tolerance: float
) -> tuple[Floats, Floats, Floats]:
    """Share convex cells between bearers and posts (q, 2).

    Returns rows (n, 5) of carrier, from and to (m along it) and the widths there; rows (k, 3) of carrier, place (m)
    and area; and the posts' areas (q,).
    """
    if not cells:
        return np.empty((0, 5)), np.empty((0, 3)), np.zeros(len(posts))
    axes = _Axes(bearers)
    tips = Tips(cells, bearers, posts, tolerance)
    sides: list[tuple[float, ...]] = []
    lumps = []
    for bay in axes.bays(cells):
        for piece, bearer, distance in axes.faced(bay):
            for polygon in tips.take(piece, distance):
                if bearer >= 0:
                    sides += [(bearer, *one, *other) for one, other in zip(polygon, polygon[1:] + polygon[:1])]
                else:  # a sliver opposite the gap between two bearers that nearly meet
                    along, gap = project(np.array(middle(polygon)), bearers.ends)
                    lumps.append((int(gap.argmin()), float(along[gap.argmin()]), area(polygon)))
    lumps += [(end // 2, end % 2, taken) for end, taken in zip(tips.ends, tips.areas[len(posts) :]) if taken]
    return (
        _under_sides(np.array(sides).reshape(-1, 5), bearers),
        _placed(lumps, bearers),
        np.array(tips.areas[: len(posts)]),
    )


class _Axes:
    """Each bearer's own coordinates as functions of position: along it, and off to its left."""

    def __init__(self, bearers: Bearers) -> None:
        first, direction = bearers.ends[:, 0], bearers.direction
        normal = direction[:, ::-1] * [-1, 1]
        self.along = np.column_stack([direction, -dot(direction, first)])
        self.off = np.column_stack([normal, -dot(normal, first)])
        self.length = bearers.length
        self.ends: list[list[Point]] = bearers.ends.tolist()
        self.lines: list[Line] = self.off.tolist()

    def bays(self, cells: list[Polygon]) -> Iterator[Polygon]:
        """The cells cut along the bearers, so that few bearers compete for each part."""
        stack = [(cell, list(range(len(self.ends)))) for cell in cells]
        while stack:
            cell, crossing = stack.pop()
            if not crossing:
                yield cell
                continue
            a, b, c = line = self.lines[crossing[len(crossing) // 2]]
            values = [(k, [a * x + b * y + c for x, y in self.ends[k]]) for k in crossing]
            below, above = split(cell, line)
            if below:
                stack.append((below, [k for k, at in values if min(at) < -ROUNDING]))
            if above:
                stack.append((above, [k for k, at in values if max(at) > ROUNDING]))

    def faced(self, cell: Polygon) -> list[Piece]:
        """The cell divided by which bearer is nearest, of those that a point stands square to."""
        pieces: list[Piece] = [(cell, -1, None)]
        furthest = inf
        for least, _, bearer, side in self._candidates(cell):
            if least >= furthest:
                break
            (u, v, w), (a, b, c) = self.along[bearer].tolist(), self.lines[bearer]
            distance = (side * a, side * b, side * c)
            band = [(-u, -v, -w), (u, v, w - float(self.length[bearer])), (-side * a, -side * b, -side * c)]
            divided: list[Piece] = []
            for polygon, owner, held in pieces:
                won, rest = carve(polygon, band if held is None else [minus(distance, held), *band])
                divided += [(part, owner, held) for part in rest]
                if won:
                    divided.append((won, bearer, distance))
            pieces = divided
            furthest = max(
                inf if held is None else max([held[0] * x + held[1] * y for x, y in polygon]) + held[2]
                for polygon, _, held in pieces
            )
        return pieces

    def _candidates(self, cell: Polygon) -> list[tuple[float, float, int, int]]:
        """The bearers' sides that face the cell, nearest first: least and greatest distance, bearer, side (±1)."""
        corners = np.array([(x, y, 1) for x, y in cell])
        along, off = corners @ self.along.T, corners @ self.off.T
        beyond = np.maximum(np.maximum(-along, along - self.length), 0)
        limit = (beyond**2 + off**2).max(axis=0).min(initial=inf) ** 0.5
        low, high = off.min(axis=0), off.max(axis=0)
        facing = (along.max(axis=0) > ROUNDING) & (along.min(axis=0) < self.length - ROUNDING)
        near = np.flatnonzero(facing & (low <= limit) & (high >= -limit))
        found = []
        for bearer, least, most in zip(near.tolist(), low[near].tolist(), high[near].tolist()):
            if most > ROUNDING:
                found.append((least if least > ROUNDING else 0, most, bearer, 1))
            if least < -ROUNDING:
                found.append((-most if most < -ROUNDING else 0, -least, bearer, -1))
        return sorted(found)


def _under_sides(sides: Floats, bearers: Bearers) -> Floats:
    """The signed trapezoids between polygons' sides (n, 5: bearer, start, end) and bearers; they sum to the widths."""
    bearer = sides[:, 0].astype(np.int64)
    offset, direction = sides[:, 1:].reshape(-1, 2, 2) - bearers.ends[bearer, :1], bearers.direction[bearer, None]
    extent = bearers.start[bearer, None] + dot(offset, direction)
    return np.column_stack([bearers.carrier[bearer], extent, dot(offset, direction[..., ::-1] * [1, -1])])


def _placed(lumps: list[tuple[int, float, float]], bearers: Bearers) -> Floats:
    """Areas at fractions of bearers, as rows (n, 3) of carrier, place (m) and area."""
    rows = [(bearers.carrier[k], bearers.start[k] + along * bearers.length[k], taken) for k, along, taken in lumps]
    return np.array(rows, dtype=float).reshape(-1, 3)

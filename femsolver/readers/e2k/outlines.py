"""The geometry of areas: cleaning outlines, and cutting them into pieces that a shell can be."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from femsolver.arrays import Floats
from femsolver.model.objects import Plan, Point
from femsolver.model.polygon import corner_areas


def vector_area(corners: Sequence[Point]) -> Floats:
    x, y, z = corners[0]
    arms = [(a - x, b - y, c - z) for a, b, c in corners]
    return np.array([sum(p[i] * q[j] - p[j] * q[i] for p, q in pairwise(arms)) / 2 for i, j in _CYCLE])


_CYCLE = ((1, 2), (2, 0), (0, 1))


def distinct(corners: Sequence[Point], tolerance: float) -> list[int]:
    return [k for k in range(len(corners)) if math.dist(corners[k], corners[k - 1]) > tolerance]


def covers(outline: Sequence[Plan], point: Plan, tolerance: float) -> bool:
    """Whether the point is in the outline or on it."""
    is_inside = False
    for (x, y), (u, v) in pairwise((a - point[0], b - point[1]) for a, b in (*outline, outline[0])):
        share = min(max((x * (x - u) + y * (y - v)) / (math.hypot(u - x, v - y) ** 2 or 1), 0), 1)
        if math.hypot(x + share * (u - x), y + share * (v - y)) <= tolerance:
            return True
        is_inside ^= (y > 0) != (v > 0) and x - y * (u - x) / (v - y) > 0
    return is_inside


def _turn(corners: Sequence[Point], normal: Floats) -> float:
    """The sine of the turn at the middle one of three corners."""
    sides = math.dist(*corners[:2]) * math.dist(*corners[1:])
    return float(2 * vector_area(corners) @ normal) / sides if sides else 0.0


def pieces(corners: Sequence[Point]) -> list[list[int]]:
    """The outline itself where it is a triangle or a convex quadrilateral; otherwise triangles, by clipping ears."""
    normal = vector_area(corners)
    normal /= np.linalg.norm(normal)

    def turn(a: int, b: int, c: int) -> float:
        return _turn([corners[a], corners[b], corners[c]], normal)

    def around(ring: list[int]) -> list[tuple[int, int, int]]:
        return [(ring[k - 1], ring[k], ring[(k + 1) % len(ring)]) for k in range(len(ring))]

    turns = {b: turn(a, b, c) for a, b, c in around(list(range(len(corners))))}
    ring = [corner for corner, sine in turns.items() if abs(sine) > 1e-3]
    if len(ring) == 4 and min(turns[corner] for corner in ring) > 0:
        return [ring]
    found = []
    while len(ring) > 3:
        ears = [
            (a, b, c)
            for a, b, c in around(ring)
            if turn(a, b, c) > 1e-3
            and not any(min(turn(a, b, p), turn(b, c, p), turn(c, a, p)) > -1e-6 for p in set(ring) - {a, b, c})
        ]
        if not ears:
            return []
        found.append(list(min(ears, key=lambda ear: math.dist(corners[ear[0]], corners[ear[2]]))))
        ring.remove(found[-1][1])
    return [*found, ring] if len(ring) == 3 else []


def box_in(wall: Sequence[Point], other: Sequence[Point], tolerance: float) -> tuple[Floats, bool] | None:
    """Where `other` overlaps a wall in its plane: its extent (2, 2) there, and whether both are upright rectangles."""
    normal = vector_area(wall)
    normal /= np.linalg.norm(normal)
    if np.abs((np.array(other) - wall[0]) @ normal).max() > 10 * tolerance:
        return None
    flat = [(np.array(ring) - wall[0]) @ _axes(wall).T for ring in (wall, other)]
    low, high = np.maximum(*(f.min(axis=0) for f in flat)), np.minimum(*(f.max(axis=0) for f in flat))
    if (high - low).min() <= tolerance:
        return None
    areas = (float(np.linalg.norm(vector_area(ring))) for ring in (wall, other))
    return np.array([low, high]), all(
        math.isclose(a, np.ptp(f, axis=0).prod(), rel_tol=1e-3) for a, f in zip(areas, flat)
    )


def around_openings(wall: Sequence[Point], boxes: list[Floats], tolerance: float) -> list[list[Point]]:
    """A rectangular wall, cut along every edge of its openings."""
    axes = _axes(wall)
    marks = np.sort(np.concatenate([(np.array(wall) - wall[0]) @ axes.T, *boxes]), axis=0).T
    along, up = (mark[np.diff(mark, prepend=-np.inf) > tolerance] for mark in marks)
    found = []
    for bottom, top in pairwise(up):
        for left, right in pairwise(along):
            middle = np.array([left + right, bottom + top]) / 2
            if not any(((low < middle) & (middle < high)).all() for low, high in boxes):
                cell = np.array([[left, bottom], [right, bottom], [right, top], [left, top]]) @ axes + wall[0]
                found.append([(x, y, z) for x, y, z in cell.tolist()])
    return found


def in_one_run(walls: Sequence[Sequence[Point]], tolerance: float) -> bool:
    """Whether they lie in one plane, with no gap along it."""
    along, up = _axes(walls[0])
    spans = np.array(sorted((min(np.array(wall) @ along), max(np.array(wall) @ along)) for wall in walls))
    gaps = spans[1:, 0] - np.maximum.accumulate(spans[:-1, 1])
    return bool(max(np.ptp(np.concatenate(walls) @ np.cross(along, up)), gaps.max(initial=0)) <= tolerance)


def is_pierced(corners: Sequence[Point], points: Sequence[Point], tolerance: float) -> bool:
    """Whether any of the points lies in the area, clear of its edges."""
    axes = _axes(corners)
    arms = np.array(points).reshape(-1, 3) - corners[0]
    outline = [(u, v) for u, v in ((np.array(corners) - corners[0]) @ axes.T).tolist()]
    flat = arms[np.abs(arms @ np.cross(*axes)) <= tolerance] @ axes.T
    steps = 2 * tolerance * np.array([[1, 0], [-1, 0], [0, 1], [0, -1]])
    return any(all(covers(outline, (u, v), 0) for u, v in (point + steps).tolist()) for point in flat)


def corner_shares(corners: Sequence[Point]) -> Floats:
    """Fractions of a uniform load that keep its resultant in place."""
    areas = corner_areas([(u, v) for u, v in (np.array(corners) @ _axes(corners).T).tolist()])
    return areas / areas.sum()


def _axes(wall: Sequence[Point]) -> Floats:
    normal = vector_area(wall)
    along = np.cross([0.0, 0.0, 1.0], normal) if normal[:2].any() else np.array([1.0, 0.0, 0.0])
    axes = np.array([along, np.cross(normal, along)])
    return np.asarray(axes / np.linalg.norm(axes, axis=1)[:, None])

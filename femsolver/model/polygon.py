"""Properties of a floor's outline."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from femsolver.arrays import Floats
from femsolver.model.objects import Plan


def polygon_properties(corners: Sequence[Plan], holes: Sequence[Sequence[Plan]] = ()) -> tuple[float, Plan, float]:
    """Area, centroid and polar radius of gyration about the centroid, for either winding, less any holes."""
    origin_x, origin_y = corners[0]
    outline, *cut_out = ([(x - origin_x, y - origin_y) for x, y in ring] for ring in (corners, *holes))
    parts = [_moments(outline), *([-moment for moment in _shared_moments(outline, hole)] for hole in cut_out)]
    area, first_x, first_y, polar = map(sum, zip(*parts))
    if area == 0:
        return 0.0, corners[0], 0.0
    x, y = first_x / area, first_y / area
    return area, (origin_x + x, origin_y + y), max(polar / area - x * x - y * y, 0) ** 0.5


def corner_areas(corners: Sequence[Plan], holes: Sequence[Sequence[Plan]] = ()) -> Floats:
    """Shares of the area that keep its centre. Some can be negative where the shape is far from convex."""
    area, centre, _ = polygon_properties(corners, holes)
    arms = np.array(corners) - centre
    following = np.roll(arms, -1, axis=0)
    wedges = arms[:, 0] * following[:, 1] - arms[:, 1] * following[:, 0]
    shares, sums = area * (wedges + np.roll(wedges, 1)) / (2 * wedges.sum()), np.vstack([np.ones(len(arms)), arms.T])
    return shares + np.linalg.pinv(sums) @ ([area, 0, 0] - sums @ shares)


def shared_area(first: Sequence[Plan], second: Sequence[Plan]) -> float:
    for axis in range(2):
        one, other = ([corner[axis] for corner in ring] for ring in (first, second))
        if min(one) >= max(other) or min(other) >= max(one):
            return 0.0
    x, y = first[0]
    return _shared_moments(*([(a - x, b - y) for a, b in ring] for ring in (first, second)))[0]


def _moments(corners: Sequence[Plan]) -> list[float]:
    """The area, its two first moments and its polar moment about the origin, by Green's theorem."""
    area = first_x = first_y = polar = 0.0
    for (x, y), (next_x, next_y) in _edges(corners):
        twice = x * next_y - next_x * y
        area += twice / 2
        first_x += (x + next_x) * twice / 6
        first_y += (y + next_y) * twice / 6
        polar += (x * x + x * next_x + next_x * next_x + y * y + y * next_y + next_y * next_y) * twice / 12
    return [moment if area > 0 else -moment for moment in (area, first_x, first_y, polar)]


def _shared_moments(first: Sequence[Plan], second: Sequence[Plan]) -> list[float]:
    """Of the area in both. Each polygon is a signed sum of the triangles from one point to its edges."""
    apex, total = second[0], [0.0] * 4
    for one in _edges(first):
        for other in _edges(second):
            signs = _turn(apex, *one), _turn(apex, *other)
            piece = [apex, *one] if signs[0] and signs[1] else []
            for side in _edges([apex, *(other if signs[1] > 0 else other[::-1])]):
                piece = _left_of(piece, *side)
            for k, moment in enumerate(_moments(piece) if piece else ()):
                total[k] += moment if signs[0] * signs[1] > 0 else -moment
    return [moment if total[0] > 0 else -moment for moment in total]


def _left_of(corners: list[Plan], start: Plan, end: Plan) -> list[Plan]:
    """What a line leaves of a convex polygon (Sutherland and Hodgman)."""
    kept = []
    for a, b in _edges(corners) if corners else ():
        at_a, at_b = _turn(start, end, a), _turn(start, end, b)
        if at_a >= 0:
            kept.append(a)
        if at_a * at_b < 0:
            share = at_a / (at_a - at_b)
            kept.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
    return kept


def crosses_itself(corners: Sequence[Plan]) -> bool:
    return any(
        _turn(a, b, c) * _turn(a, b, d) < -1e-12 and _turn(c, d, a) * _turn(c, d, b) < -1e-12
        for (a, b), (c, d) in combinations(_edges(corners), 2)
    )


def _edges(corners: Sequence[Plan]) -> list[tuple[Plan, Plan]]:
    return list(zip(corners, [*corners[1:], corners[0]]))


def _turn(a: Plan, b: Plan, c: Plan) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

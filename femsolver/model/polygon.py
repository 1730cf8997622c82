"""Properties of a floor's outline."""

from collections.abc import Sequence
from itertools import combinations

from femsolver.model.objects import Plan


def polygon_properties(corners: Sequence[Plan]) -> tuple[float, Plan, float]:
    """Area, centroid and polar radius of gyration about the centroid, by Green's theorem, for either winding."""
    origin_x, origin_y = corners[0]
    area = first_x = first_y = polar = 0.0
    for (x, y), (next_x, next_y) in _edges([(x - origin_x, y - origin_y) for x, y in corners]):
        twice = x * next_y - next_x * y
        area += twice / 2
        first_x += (x + next_x) * twice / 6
        first_y += (y + next_y) * twice / 6
        polar += (x * x + x * next_x + next_x * next_x + y * y + y * next_y + next_y * next_y) * twice / 12
    if area == 0:
        return 0.0, corners[0], 0.0
    x, y = first_x / area, first_y / area
    return abs(area), (origin_x + x, origin_y + y), max(polar / area - x * x - y * y, 0) ** 0.5


def crosses_itself(corners: Sequence[Plan]) -> bool:
    return any(
        _turn(a, b, c) * _turn(a, b, d) < -1e-12 and _turn(c, d, a) * _turn(c, d, b) < -1e-12
        for (a, b), (c, d) in combinations(_edges(corners), 2)
    )


def _edges(corners: Sequence[Plan]) -> list[tuple[Plan, Plan]]:
    return list(zip(corners, [*corners[1:], corners[0]]))


def _turn(a: Plan, b: Plan, c: Plan) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

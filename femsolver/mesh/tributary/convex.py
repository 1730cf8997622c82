"""Cutting convex polygons. They have so few corners that plain floats are faster than arrays."""

from collections.abc import Iterable

from femsolver.mesh.tributary.plan import ROUNDING

Point = tuple[float, float]
Polygon = list[Point]  # anticlockwise; empty for nothing
Line = tuple[float, float, float]  # the function a x + b y + c; as a bound, where that is negative


def split(polygon: Polygon, line: Line, slack: float = ROUNDING) -> tuple[Polygon, Polygon]:
    """The parts where `line` is negative and positive. A part thinner than `slack` stays with the other."""
    a, b, c = line
    values = [a * x + b * y + c for x, y in polygon]
    if not values or min(values) >= -slack:
        return [], polygon
    if max(values) <= slack:
        return polygon, []
    below, above = [], []
    (x, y), before = polygon[-1], values[-1]
    for point, value in zip(polygon, values):
        if before * value < 0:
            part = before / (before - value)
            cut = (x + part * (point[0] - x), y + part * (point[1] - y))
            below.append(cut)
            above.append(cut)
        if value <= 0:
            below.append(point)
        if value >= 0:
            above.append(point)
        (x, y), before = point, value
    return below, above


def carve(polygon: Polygon, bounds: Iterable[Line], slack: float = ROUNDING) -> tuple[Polygon, list[Polygon]]:
    """The part within all the bounds, and convex pieces that make up the rest."""
    inside, rest = polygon, []
    for bound in bounds:
        inside, outside = split(inside, bound, slack)
        if not inside:
            return [], [polygon]
        if outside:
            rest.append(outside)
    return inside, rest


def line_through(point: Point, a: float, b: float) -> Line:
    """The function that is zero at `point` and has the gradient (a, b)."""
    return a, b, -a * point[0] - b * point[1]


def minus(first: Line, second: Line) -> Line:
    return first[0] - second[0], first[1] - second[1], first[2] - second[2]


def middle(polygon: Polygon) -> Point:
    return sum([x for x, _ in polygon]) / len(polygon), sum([y for _, y in polygon]) / len(polygon)


def area(polygon: Polygon) -> float:
    base = polygon[0][1]
    return sum((x0 - x1) * (y0 + y1 - 2 * base) for (x0, y0), (x1, y1) in zip(polygon, polygon[1:] + polygon[:1])) / 2

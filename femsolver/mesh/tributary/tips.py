"""The area that is nearest to a point: a post, or a bearer's exposed end."""

from collections.abc import Iterator
from math import cos, dist, inf, pi, sin

import numpy as np

from femsolver.arrays import Floats, norm
from femsolver.mesh.tributary.bearers import Bearers
from femsolver.mesh.tributary.convex import Line, Point, Polygon, area, carve, line_through, minus, split
from femsolver.mesh.tributary.plan import touching

WEDGE = pi / 16  # the parabola between a point and a line is drawn as one chord in each such angle


class Tips:
    """The posts and then the exposed ends of bearers, each with the area (m²) it has taken so far."""

    def __init__(self, cells: list[Polygon], bearers: Bearers, posts: Floats, tolerance: float) -> None:
        corners = np.array([point for cell in cells for point in cell])
        (x0, y0), (x1, y1) = corners.min(axis=0).tolist(), corners.max(axis=0).tolist()
        box = [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]
        exposed = _exposed_ends(bearers, cells[0] if len(cells) == 1 else box, tolerance)
        self.ends = list(exposed)  # places in the bearers' ends, flattened
        self.cones: list[list[Line]] = [[] for _ in posts] + list(exposed.values())
        xy = np.concatenate([posts, bearers.ends.reshape(-1, 2)[self.ends]])
        self.points: list[Point] = [(x, y) for x, y in xy.tolist()]
        self.areas = [0.0] * len(xy)
        self.bounds: list[list[Line]] = []
        self.boxes = np.tile([inf, inf, -inf, -inf], (len(xy), 1))
        for tip in range(len(xy)):
            region, bounds = _voronoi(box, self.points, tip, norm(xy - xy[tip]))
            self.bounds.append(bounds)
            if region:
                self.boxes[tip] = _box(region)

    def take(self, polygon: Polygon, rival: Line | None) -> list[Polygon]:
        """Take what is nearer to a tip than the distance `rival`, and return the rest."""
        if not self.points:
            return [polygon]
        x0, y0, x1, y1 = _box(polygon)
        left, low, right, high = self.boxes.T
        rest: list[Polygon] = []
        before = []
        for tip in np.flatnonzero((left <= x1) & (low <= y1) & (right >= x0) & (high >= y0)).tolist():
            part = carve(polygon, self.bounds[tip], 0)[0]
            if not part:
                continue
            if rival is None:
                self.areas[tip] += area(part)
                continue
            before.append((tip, self.areas[tip]))
            part, outside = carve(part, self.cones[tip])
            rest += outside
            for half, angle in zip(split(part, line_through(self.points[tip], 0, 1)), (-pi / 2, pi / 2)):
                rest += self._contest(tip, half, rival, angle, pi)
        return [polygon] if before and all(self.areas[tip] == taken for tip, taken in before) else rest

    def _contest(self, tip: int, polygon: Polygon, rival: Line, angle: float, spread: float) -> Iterator[Polygon]:
        """Share a polygon within the wedge of width `spread` about `angle`; yield what the rival keeps."""
        if not polygon:
            return
        point, (a, b, c) = self.points[tip], rival
        u, v = cos(angle), sin(angle)
        if not split(polygon, minus(line_through(point, u, v), rival))[0]:
            yield polygon
        elif all(dist(point, (x, y)) <= a * x + b * y + c for x, y in polygon):
            self.areas[tip] += area(polygon)
        elif spread <= WEDGE:
            won, lost = split(polygon, minus(line_through(point, u / cos(spread / 2), v / cos(spread / 2)), rival))
            if won:
                self.areas[tip] += area(won)
            if lost:
                yield lost
        else:
            for half, side in zip(split(polygon, line_through(point, -v, u)), (-1, 1)):
                yield from self._contest(tip, half, rival, angle + side * spread / 4, spread / 2)


def _box(polygon: Polygon) -> tuple[float, float, float, float]:
    x, y = zip(*polygon)
    return min(x), min(y), max(x), max(y)


def _exposed_ends(bearers: Bearers, around: Polygon, tolerance: float) -> dict[int, list[Line]]:
    """The ends that some of `around` lies beyond, past every bearer that meets there, and the bounds of that cone."""
    ends = bearers.ends.reshape(-1, 2)
    points = [(x, y) for x, y in ends.tolist()]
    directions, lengths = bearers.direction.tolist(), bearers.length.tolist()
    cones: dict[int, list[Line]] = {end: [] for end in range(len(ends))}
    for end, bearer, along in zip(*(found.tolist() for found in touching(ends, bearers.ends, tolerance))):
        u, v = directions[bearer]
        if bearer < end // 2:
            cones.pop(end, None)  # an earlier bearer speaks for this point
        elif end in cones:
            if (1 - along) * lengths[bearer] > tolerance:
                cones[end].append(line_through(points[end], u, v))
            if along * lengths[bearer] > tolerance:
                cones[end].append(line_through(points[end], -u, -v))
    return {end: cone for end, cone in cones.items() if carve(around, cone)[0]}


def _voronoi(box: Polygon, points: list[Point], own: int, distances: Floats) -> tuple[Polygon, list[Line]]:
    """The part of `box` nearest to one of the points, and the bounds that cut it out."""
    region, bounds = box, []
    x, y = points[own]
    for other in np.argsort(distances).tolist():
        gap, (p, q) = float(distances[other]), points[other]
        if not region or gap > 2 * max(dist((x, y), corner) for corner in region):
            break
        if gap:
            bound = line_through(((x + p) / 2, (y + q) / 2), (p - x) / gap, (q - y) / gap)
            region, outside = split(region, bound, 0)
            if outside:
                bounds.append(bound)
        elif other < own:
            return [], []
    return region, bounds

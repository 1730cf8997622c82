"""The tributary areas by which a membrane floor or a deck loads its beams, walls and columns. Plan geometry, in m."""

from collections.abc import Sequence
from math import cos, sin

import numpy as np

from femsolver.arrays import Floats, norm
from femsolver.mesh.tributary.bearers import find_bearers, find_posts
from femsolver.mesh.tributary.one_way import share_one_way
from femsolver.mesh.tributary.plan import floor_of
from femsolver.mesh.tributary.shares import Shares, gather
from femsolver.mesh.tributary.strips import convex_cells
from femsolver.mesh.tributary.two_way import share_two_way

__all__ = ["Shares", "share_area"]


def share_area(
    outline: Floats, holes: Sequence[Floats], carriers: Floats, posts: Floats, span: float | None, tolerance: float
) -> Shares:
    """Share the area inside `outline` (n, 2), less `holes`, between `carriers` (m, 2, 2) and `posts` (q, 2).

    `span` is a deck's direction in radians from X, or None for two-way action. Supports count where they are within
    `tolerance` of the outline or inside it, and no further than that inside a hole.
    """
    origin = outline[0]
    if span is None:
        sides = np.diff(outline, axis=0)
        x, y = sides[np.argmax(norm(sides))]
        span_or_side = float(np.arctan2(y, x))
    else:
        span_or_side = span
    # The work is done with the span along Y, and near the origin so that site coordinates cost no digits.
    turn = np.array([[sin(span_or_side), cos(span_or_side)], [-cos(span_or_side), sin(span_or_side)]])

    def local(points: Floats) -> Floats:
        return (points.reshape(-1, 2) - origin) @ turn

    floor = floor_of(local(outline), [local(hole) for hole in holes])
    carriers, posts = local(carriers).reshape(-1, 2, 2), local(posts)
    bearers = find_bearers(floor, carriers, tolerance)
    free = find_posts(floor, posts, bearers, tolerance)
    if not len(bearers.carrier) and not len(free):
        raise ValueError("no beam, wall or column lies under the floor or along its edge, so nothing carries its load")

    if span is None:
        spread, cells = np.empty((0, 5)), convex_cells(floor)
    else:
        spread, cells = share_one_way(floor, bearers, tolerance)
    nearest, lumps, post_area = share_two_way(cells, bearers, posts[free])
    loaded = post_area > 0
    lengths = norm(carriers[:, 1] - carriers[:, 0])
    return Shares(
        *gather(np.concatenate([spread, nearest]), lumps, lengths, tolerance), free[loaded], post_area[loaded]
    )

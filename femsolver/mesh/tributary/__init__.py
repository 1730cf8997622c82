"""The tributary areas by which a membrane floor or a deck loads its beams, walls and columns. Plan geometry, in m."""

from collections.abc import Sequence

import numpy as np

from femsolver.arrays import Floats, norm
from femsolver.mesh.tributary.bearers import find_bearers, find_posts
from femsolver.mesh.tributary.one_way import share_one_way
from femsolver.mesh.tributary.plan import as_complex, floor_of, in_box
from femsolver.mesh.tributary.shares import Shares, gather
from femsolver.mesh.tributary.strips import convex_cells
from femsolver.mesh.tributary.two_way import share_two_way

__all__ = ["Shares", "share_area"]


def share_area(
    outline: Floats,
    holes: Sequence[Floats],
    carriers: Floats,
    posts: Floats,
    span: float | None,
    tolerance: float,
    around: Floats | None = None,
) -> Shares:
    """Share the area inside `outline` (n, 2), less `holes`, between `carriers` (m, 2, 2) and `posts` (q, 2).

    `span` is a deck's direction in radians from X, or None for two-way action. Supports count where they are within
    `tolerance` of the outline or inside it, and no further than that inside a hole. For a patch of load on a larger
    deck, they count within the outline `around` instead.
    """
    reach = outline if around is None else around
    low, high = reach.min(axis=0) - tolerance, reach.max(axis=0) + tolerance
    carriers, posts = carriers.reshape(-1, 2, 2), posts.reshape(-1, 2)
    near_carriers, near_posts = in_box(carriers, low, high), in_box(posts[:, None], low, high)

    # The work is done with the span (or a long side) along Y, and near the origin so that site coordinates cost
    # no digits.
    corners = as_complex(outline)
    sides = corners[1:] - corners[:-1]
    turn = 1j * np.exp(-1j * (np.angle(sides[np.abs(sides).argmax()]) if span is None else span))

    def local(points: Floats) -> Floats:
        return ((as_complex(points) - corners[0]) * turn)[..., None].view(float)

    floor = floor_of(local(outline), [local(hole) for hole in holes])
    carriers, posts = local(carriers[near_carriers]), local(posts[near_posts])
    deck = floor if around is None else floor_of(local(around), [])
    bearers = find_bearers(deck, carriers, tolerance)
    free = find_posts(deck, posts, bearers, tolerance)
    if not len(bearers.carrier) and not len(free):
        raise ValueError("no beam, wall or column lies under the floor or along its edge, so nothing carries its load")

    if span is None:
        spread, cells = np.empty((0, 5)), convex_cells(floor)
    else:
        spread, cells = share_one_way(floor, bearers, tolerance, around is not None)
    nearest, lumps, post_area = share_two_way(cells, bearers, posts[free], tolerance)
    lengths = norm(carriers[:, 1] - carriers[:, 0])
    carrier, extent, width = gather(np.concatenate([spread, nearest]), lumps, lengths, tolerance)
    loaded = post_area > 0
    return Shares(near_carriers[carrier], extent, width, near_posts[free[loaded]], post_area[loaded])

"""Tributary areas against hand values, brute-force sampling and the sum of the area."""

from collections.abc import Sequence
from itertools import pairwise
from math import pi

import numpy as np
import pytest
from matplotlib.path import Path
from numpy.typing import ArrayLike

from femsolver.arrays import Floats
from femsolver.mesh.tributary import Shares, share_area

TOLERANCE = 1e-3


def box(x0: float, y0: float, x1: float, y1: float) -> Floats:
    return np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], dtype=float)


def around(corners: Floats) -> Floats:
    return np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)


def grid(xs: Sequence[float], ys: Sequence[float]) -> Floats:
    along_x = [((a, y), (b, y)) for y in ys for a, b in pairwise(xs)]
    return np.array(along_x + [((x, a), (x, b)) for x in xs for a, b in pairwise(ys)], dtype=float)


def area_of(corners: Floats) -> float:
    x, y = (corners - corners[0]).T
    return abs(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


class Plan:
    """A floor and its shares, which must always be well formed."""

    def __init__(
        self,
        outline: ArrayLike,
        carriers: ArrayLike = (),
        span: float | None = None,
        holes: Sequence[Floats] = (),
        posts: ArrayLike = (),
    ) -> None:
        self.outline, self.holes, self.span = np.array(outline, dtype=float), holes, span
        self.carriers = np.array(carriers, dtype=float).reshape(-1, 2, 2)
        self.posts = np.array(posts, dtype=float).reshape(-1, 2)
        self.shares: Shares = share_area(self.outline, holes, self.carriers, self.posts, span, TOLERANCE)
        carrier, extent, width, post, post_area = self.shares
        assert (width >= 0).all() and (extent >= 0).all() and (extent <= 1).all()
        part = extent[:, 1] - extent[:, 0]
        assert (part >= 0).all()
        lengths = np.linalg.norm(self.carriers[:, 1] - self.carriers[:, 0], axis=1)
        self.areas = width.mean(axis=1) * np.where(part > 0, part * lengths[carrier], 1)
        self.on_carriers = np.bincount(carrier, self.areas, len(self.carriers))
        self.on_posts = np.bincount(post, post_area, len(self.posts))
        self.total = self.areas.sum() + post_area.sum()

    def pieces(self, carrier: int) -> Floats:
        return np.column_stack([self.shares.extent, self.shares.width])[self.shares.carrier == carrier]

    def centroid(self) -> Floats:
        carrier, extent, width = self.shares[:3]
        along = extent[:, 0] + (extent[:, 1] - extent[:, 0]) * (width @ [1, 2]) / (3 * width.sum(axis=1))
        first, second = self.carriers[carrier, 0], self.carriers[carrier, 1]
        return self.areas @ (first + along[:, None] * (second - first)) / self.total

    def moved(self, angle: float, shift: ArrayLike) -> "Plan":
        def move(points: Floats) -> Floats:
            return points @ np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]) + shift

        span = None if self.span is None else self.span + angle
        holes = [move(hole) for hole in self.holes]
        return Plan(move(self.outline)[::-1], move(self.carriers), span, holes, move(self.posts))


def same(found: ArrayLike, expected: ArrayLike, within: float = 1e-9) -> None:
    assert np.shape(found) == np.shape(expected)
    np.testing.assert_allclose(np.asarray(found), np.asarray(expected), rtol=0, atol=within)


BAY = box(0, 0, 6, 4)
ELL = np.array([(0, 0), (8, 0), (8, 4), (4, 4), (4, 8), (0, 8)], dtype=float)
ENDS = [((0, 0), (0, 4)), ((6, 0), (6, 4))]


def test_two_way_bay_gives_trapezoids_and_triangles() -> None:
    plan = Plan(BAY, around(BAY), posts=BAY)
    for carrier in (0, 2):
        same(plan.pieces(carrier), [(0, 1 / 3, 0, 2), (1 / 3, 2 / 3, 2, 2), (2 / 3, 1, 2, 0)])
        same(plan.pieces(carrier + 1), [(0, 0.5, 0, 2), (0.5, 1, 2, 0)])
    assert not len(plan.shares.post)


def test_triangular_bay_meets_at_its_incentre() -> None:
    corners = np.array([(0, 0), (4, 0), (0, 3)], dtype=float)
    plan = Plan(corners, around(corners))
    same(plan.pieces(0), [(0, 0.25, 0, 1), (0.25, 1, 1, 0)])
    same(plan.pieces(1), [(0, 0.6, 0, 1), (0.6, 1, 1, 0)])


def test_skew_bays_are_exact() -> None:
    shear = np.array([[1, 0], [0.6, 0.8]])
    plan = Plan(box(0, 0, 15, 15) @ shear, grid([0, 5, 10, 15], [0, 5, 10, 15]) @ shear)
    same(plan.pieces(0), [(0, 0.8, 0, 2), (0.8, 1, 2, 0)])
    same(plan.pieces(4), [(0, 0.2, 0, 2.5), (0.2, 0.8, 2.5, 2.5), (0.8, 1, 2.5, 0)])


def test_whole_floor_equals_its_bays_one_by_one() -> None:
    xs, ys = [0, 6, 11, 18], [0, 4, 9]
    carriers = grid(xs, ys)
    whole = Plan(box(0, 0, 18, 9), carriers)
    bays = [Plan(box(a, c, b, d), carriers) for a, b in pairwise(xs) for c, d in pairwise(ys)]
    assert [len(set(bay.shares.carrier)) for bay in bays] == [4] * 6
    same(whole.on_carriers, sum(bay.on_carriers for bay in bays))


def test_only_the_part_of_a_carrier_under_the_floor_is_loaded() -> None:
    plan = Plan(BAY, [((0, -4), (0, 12)), ((6, 4), (6, 0)), ((7, 0), (7, 4)), ((6, 2), (9, 2)), ((1, 1), (1, 1))])
    same(plan.pieces(0), [(0.25, 0.5, 3, 3)])
    same(plan.on_carriers, [12, 12, 0, 0, 0])


@pytest.mark.parametrize("span", [None, 0])
def test_first_of_overlapping_carriers_takes_the_load(span: float | None) -> None:
    plan = Plan(BAY, [((0.0004, 3), (0.0004, 1)), *ENDS, ENDS[1]], span)
    same(plan.on_carriers, [6, 6, 12, 0], 0.1)
    same(plan.total, 24)


def test_overhanging_corners_are_point_loads() -> None:
    plan = Plan(box(-1, -1, 7, 5), around(BAY))
    spread = [(0, 1 / 3, 1, 3), (1 / 3, 2 / 3, 3, 3), (2 / 3, 1, 3, 1)]
    same(plan.pieces(0), [(0, 0, 1, 1), *spread, (1, 1, 1, 1)])
    same(plan.total, 48)


def test_two_way_holes_may_overlap_and_cross_the_outline() -> None:
    plan = Plan(BAY, around(BAY), holes=[box(2, 0.5, 3.5, 1.5), box(3, 0.5, 4, 1.5)[::-1]])
    same(plan.on_carriers, [6, 4, 8, 4])
    notched = Plan(BAY, around(BAY), holes=[box(2, -1, 4, 1)])
    same(notched.total, 22)
    extent = notched.pieces(0)[:, :2]
    assert ((extent[:, 1] < 1 / 3 + 1e-9) | (extent[:, 0] > 2 / 3 - 1e-9)).all()


def test_columns_alone_share_by_distance() -> None:
    posts = [(x, y) for y in (0, 4) for x in (0, 2, 6)] + [(0, 0), (9, 9)]
    same(Plan(BAY, posts=posts).on_posts, [2, 6, 4, 2, 6, 4, 0, 0])
    same(Plan(BAY, span=1, posts=posts).on_posts, [2, 6, 4, 2, 6, 4, 0, 0])


def test_free_column_takes_the_area_within_four_parabolas() -> None:
    square = box(-1, -1, 1, 1) * 5
    plan = Plan(square, around(square), posts=[(0, 0)])
    assert plan.on_posts[0] == pytest.approx(25 * 4 * (4 * 2**0.5 - 5) / 3, rel=0.005)
    same(plan.total, 100)


@pytest.mark.parametrize("span", [None, 0])
def test_floor_with_no_support_is_refused(span: float | None) -> None:
    with pytest.raises(ValueError, match="nothing carries"):
        Plan(BAY, [((7, 0), (7, 4)), ((6, 2), (9, 2))], span, [box(1, 1, 3, 3)], [(2, 2), (8, 8)])
    with pytest.raises(ValueError, match="nothing carries"):
        Plan(BAY, span=span)


def test_one_way_with_infill_beams() -> None:
    plan = Plan(BAY, [*around(BAY), ((1, 0), (1, 4)), ((4, 4), (4, 0))], 0)
    same(plan.shares.carrier, [1, 3, 4, 5])
    same(plan.shares.extent, [(0, 1)] * 4)
    same(plan.shares.width, [(1, 1), (0.5, 0.5), (2, 2), (2.5, 2.5)])


def test_one_way_overhang_goes_to_the_last_carrier() -> None:
    same(Plan(box(-2, 0, 7, 4), ENDS, 0).shares.width, [(5, 5), (4, 4)])


def test_one_way_hole_follows_the_lever_rule() -> None:
    plan = Plan(BAY, ENDS, 0, [box(1, 1, 3, 2)])
    same(plan.pieces(0), [(0, 0.25, 3, 3), (0.25, 0.5, 5 / 3, 5 / 3), (0.5, 1, 3, 3)])
    same(plan.pieces(1)[1], (0.25, 0.5, 7 / 3, 7 / 3))


def test_one_way_skew_carrier() -> None:
    plan = Plan([(0, 0), (6, 0), (3, 4), (0, 4)], [ENDS[0], ((6, 0), (3, 4))], 0)
    same(plan.pieces(0), [(0, 1, 3, 1.5)])
    same(plan.pieces(1), [(0, 1, 2.4, 1.2)])


def test_deck_does_not_span_the_gap_between_two_wings() -> None:
    outline = [(0, 0), (9, 0), (9, 4), (7, 4), (7, 1), (3, 1), (3, 4), (0, 4)]
    plan = Plan(outline, [ENDS[0], ((9, 0), (9, 4))], 0)
    same(plan.pieces(0), [(0, 0.25, 4.5, 4.5), (0.25, 1, 3, 3)])
    same(plan.pieces(1), [(0, 0.25, 4.5, 4.5), (0.25, 1, 2, 2)])


def test_strips_that_meet_no_carrier_go_to_the_nearest() -> None:
    plan = Plan(box(0, 0, 6, 5), [*ENDS, ((0, 4), (6, 4))], 0)
    same(plan.on_carriers, [12, 12, 6])


def test_one_way_ell() -> None:
    same(Plan(ELL, around(ELL), 0).on_carriers, [0, 16, 0, 8, 0, 24])


@pytest.mark.parametrize("span", [0, 0.4, 2])
def test_one_way_keeps_the_centroid(span: float) -> None:
    hole = np.array([(1, 1), (4, 1.5), (2, 3.5)])
    plan = Plan(BAY, [*around(BAY), ((4.5, 0), (6, 3)), ((5.8, 0), (4.2, 4))], span, [hole])
    same(plan.total, 24 - area_of(hole))
    same(plan.centroid(), (24 * BAY.mean(axis=0) - area_of(hole) * hole.mean(axis=0)) / plan.total)


@pytest.mark.parametrize("span", [None, 0])
@pytest.mark.parametrize("angle", [0.3, pi / 2, 4])
def test_turning_and_moving_the_plan_changes_nothing(span: float | None, angle: float) -> None:
    plan = Plan(ELL, grid([0, 4, 8], [0, 4, 8]), span, [box(1, 1, 2, 3)])
    moved = plan.moved(angle, (3e4, -7e4))
    same(plan.total, 46)
    for found, expected in zip(moved.shares, plan.shares):
        same(found, expected, 1e-7)


@pytest.mark.parametrize("span", [None, 0])
def test_carriers_drawn_slightly_off_still_carry(span: float | None) -> None:
    carriers = grid([-6, 0, 6, 12], [-4, 0, 4, 8])
    exact = Plan(BAY, carriers, span)
    for seed in range(10):
        plan = Plan(BAY, carriers + np.random.default_rng(seed).uniform(-4e-4, 4e-4, carriers.shape), span)
        same(plan.on_carriers, exact.on_carriers, 0.02)
        same(plan.total, 24)


@pytest.mark.parametrize("span", [None, 0])
def test_a_gap_within_the_tolerance_loses_nothing(span: float | None) -> None:
    plan = Plan(BAY, [((0, 0), (0, 2)), ((0, 2.0005), (0, 4))], span)
    same(plan.on_carriers, [12, 12], 0.005)
    same(plan.total, 24)


def samples(plan: Plan, count: int) -> tuple[Floats, float]:
    """Evenly spread points of the floor, and the area that each stands for."""
    low, size = plan.outline.min(axis=0), np.ptp(plan.outline, axis=0)
    points = low + size * ((np.arange(count)[:, None] + 0.5) * [1 / count, (5**0.5 - 1) / 2] % 1)
    inside = Path(plan.outline).contains_points(points)
    for hole in plan.holes:
        inside &= ~Path(hole).contains_points(points)
    return points[inside], size.prod() / count


@pytest.mark.parametrize("seed", range(4))
def test_two_way_matches_sampling(seed: int) -> None:
    random = np.random.default_rng(seed)
    carriers = np.concatenate([around(ELL)[[0, 2, 3]], random.uniform(0, [8, 4], (4, 2, 2))])
    plan = Plan(ELL, carriers, None, [box(0.5, 5, 2, 6)], [(3, 7), (0, 4.5), (7, 2)])
    points, each = samples(plan, 40_000)
    z, first, second = points @ [[1], [1j]], carriers[:, 0] @ [1, 1j], carriers[:, 1] @ [1, 1j]
    feet = first + np.clip(((z - first) / (second - first)).real, 0, 1) * (second - first)
    # Rounded, so that where two carriers end together the first takes the point.
    nearest = np.hstack([abs(z - feet), abs(z - plan.posts @ [1, 1j])]).round(9).argmin(axis=1)
    same(np.concatenate([plan.on_carriers, plan.on_posts]), each * np.bincount(nearest, minlength=10), 0.05)


@pytest.mark.parametrize("seed", range(4))
def test_one_way_matches_sampling(seed: int) -> None:
    random = np.random.default_rng(seed)
    carriers = np.concatenate([[ENDS[0]], random.uniform(0, [4.5, 4], (5, 2, 2))])
    plan = Plan(BAY, carriers, 0, [np.array([(4.6, 1), (5.8, 2), (5, 3.5)])])
    points, each = samples(plan, 40_000)
    (x0, y0), (x1, y1), x = carriers[:, 0].T, carriers[:, 1].T, points[:, :1]
    along = (points[:, 1:] - y0) / (y1 - y0)
    ahead = np.where((along >= 0) & (along <= 1), x0 + along * (x1 - x0) - x, np.nan)
    left, right = np.where(ahead <= 0, -ahead, np.inf), np.where(ahead > 0, ahead, np.inf)
    to_right = left.min(axis=1) / (left.min(axis=1) + right.min(axis=1))
    expected = np.bincount(left.argmin(axis=1), 1 - to_right, 6) + np.bincount(right.argmin(axis=1), to_right, 6)
    same(plan.on_carriers, each * expected, 0.02)


def random_plan(seed: int) -> tuple[Plan, float]:
    """A star-shaped floor with a hole, and its net area. Odd seeds lie on a grid, where things touch and overlap."""
    random = np.random.default_rng(seed)
    angles = (np.arange(8) + random.uniform(-0.2, 0.2, 8)) * pi / 4
    outline = random.uniform(5, 10, (8, 1)) * np.column_stack([np.cos(angles), np.sin(angles)])
    carriers = random.uniform(-9, 9, (random.integers(0, 10), 2, 2))
    posts = np.concatenate([[(2, 2)], random.uniform(-9, 9, (random.integers(0, 5), 2))])
    span = random.uniform(0, 2 * pi)
    if seed % 2:
        outline, carriers, posts, span = outline.round(), 3 * (carriers / 3).round(), posts.round(), seed // 2 * pi / 4
    carriers = np.concatenate([carriers, around(outline)[random.random(8) < 0.5]])
    if seed % 5 == 0:
        carriers += random.uniform(-1, 1, carriers.shape) * 10 ** random.uniform(-11, -2.5)
    plan = Plan(outline, carriers, span if seed % 3 else None, [box(-2, -1, 1, 0), box(0, -2, 1, 1)], posts)
    return plan, area_of(outline) - 5


def test_no_area_is_lost_from_random_plans() -> None:
    for seed in range(60):
        plan, area = random_plan(seed)
        assert plan.total == pytest.approx(area, rel=1e-11), seed

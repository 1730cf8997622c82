"""The plan mesher: exact grids on rectilinear plans, and a valid mesh on any plan."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.path import Path
from scipy.spatial import cKDTree

from femsolver.mesh.plan import PlanError, Region, mesh_plan

TOLERANCE = 1e-3
BAY = 7.62


def box(x0, y0, x1, y1):
    return np.array([[x0, y0], [x1, y0], [x1, y1], [x0, y1]], dtype=float)


def circle(x, y, radius, count):
    angle = np.arange(count) * 2 * np.pi / count
    return np.column_stack([x + radius * np.cos(angle), y + radius * np.sin(angle)])


def sides(ring):
    return np.stack([ring, np.roll(ring, -1, axis=0)], axis=1)


def wall(start, end, step=0.5):
    return sides(np.linspace(start, end, int(np.ceil(np.linalg.norm(np.subtract(end, start)) / step)) + 1))[:-1]


def turned(xy, angle):
    return np.asarray(xy) @ np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])


def cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def area(rings):
    arms = rings - rings[..., :1, :]
    return np.abs(cross(arms, np.roll(arms, -1, axis=-2)).sum(axis=-1)) / 2


def is_triangle(mesh):
    return mesh.cells[:, 2] == mesh.cells[:, 3]


def share_of_triangles(mesh):
    areas = area(mesh.xy[mesh.cells])
    return areas[is_triangle(mesh)].sum() / areas.sum()


def region_at(regions, xy):
    found = np.full(len(xy), -1)
    for number, region in enumerate(regions):
        inside = Path(region.outline).contains_points(xy)
        for hole in region.holes:
            inside &= ~Path(hole).contains_points(xy)
        found[inside] = number
    return found


def distance(xy, segments):
    z, (start, end) = xy[:, 0] + 1j * xy[:, 1], (segments[..., 0] + 1j * segments[..., 1]).T
    along = (z[:, None] - start) * (1 / (end - start))
    return (np.abs(along - np.clip(along.real, 0, 1)) * np.abs(end - start)).min(axis=1)


def meshed(regions, points=(), lines=(), fixed=(), exact_area=None):
    """The mesh, once it has passed every check that holds for all plans."""
    points, lines, fixed = np.reshape(points, (-1, 2)), np.reshape(lines, (-1, 2, 2)), np.reshape(fixed, (-1, 2, 2))
    mesh = xy, cells, region = mesh_plan(regions, points, lines, fixed, TOLERANCE)
    assert np.array_equal(np.unique(cells), np.arange(len(xy)))
    tree = cKDTree(xy)
    assert not tree.query_pairs(0.999 * TOLERANCE)
    for corners in xy[cells[is_triangle(mesh), :3]], xy[cells[~is_triangle(mesh)]]:
        side = np.roll(corners, -1, axis=1) - corners
        assert (cross(side, np.roll(side, -1, axis=1)) > 1e-9).all()

    directed = [(a, b) for a, b in np.stack([cells, np.roll(cells, -1, axis=1)], 2).reshape(-1, 2).tolist() if a != b]
    edges = set(directed)
    assert len(edges) == len(directed)
    rims = np.concatenate([sides(ring) for one in regions for ring in (one.outline, *one.holes)])
    free = xy[[edge for edge in directed if edge[::-1] not in edges]]
    assert distance(free.mean(axis=1), rims).max() <= 3 * TOLERANCE
    centres = xy[cells].mean(axis=1)
    wrong = region_at(regions, centres) != region
    assert (distance(centres[wrong], rims) <= 3 * TOLERANCE).all()
    if exact_area is not None:
        assert area(xy[cells]).sum() == pytest.approx(exact_area[0], abs=exact_area[1])

    def within(places):
        return (region_at(regions, places) >= 0) & (distance(places, rims) > 3 * TOLERANCE)

    for point in points[within(points)]:
        nearest = xy[tree.query(point)[1]]
        assert (nearest == points).all(axis=1).any() and np.linalg.norm(nearest - point) <= 2 * TOLERANCE
    lines = lines[np.linalg.norm(lines[:, 1] - lines[:, 0], axis=1) > 2 * TOLERANCE]
    on_lines = (lines[:, :1] + np.linspace(0.01, 0.99, 5)[:, None] * (lines[:, 1:] - lines[:, :1])).reshape(-1, 2)
    assert (distance(on_lines[within(on_lines)], xy[directed]) <= 3 * TOLERANCE).all()
    middles = fixed.mean(axis=1)
    short = np.linalg.norm(fixed[:, 1] - fixed[:, 0], axis=1) <= 1.5 * min(one.size for one in regions)
    for ends in fixed[short & (within(middles) | (distance(middles, free) < 1e-6))]:
        off, (a, b) = tree.query(ends)
        assert off.max() <= TOLERANCE and ((a, b) in edges or (b, a) in edges)
    return mesh


def bays(count, angle=0.0, shift=0.0, size=BAY / 4):
    at = BAY * np.arange(count + 1)
    columns = np.stack(np.meshgrid(at, at), axis=2)
    beams = np.concatenate([sides(row)[:-1] for row in (*columns, *columns.transpose(1, 0, 2))])
    outline, columns, beams = (turned(xy, angle) + shift for xy in (box(0, 0, at[-1], at[-1]), columns, beams))
    return [Region(outline, (), size)], columns, beams


def random_plan(seed):
    """A concave or round slab with a hole, skew beams, and points all but on the beams."""
    rng = np.random.default_rng(seed)
    count = rng.integers(6, 14)
    outline = circle(0, 0, 1, count) * rng.uniform(7, 13, (count, 1)) if seed % 3 else circle(0, 0, 9, 30 * count)
    hole = circle(*rng.uniform(-2, 2, 2), rng.uniform(0.5, 2), rng.integers(3, 30))
    lines = rng.uniform(-12, 12, (rng.integers(1, 7), 2, 2))
    lines = np.concatenate([lines, lines[:1] + rng.normal(size=(1, 2, 2)) * 10 ** rng.uniform(-3.5, -1)])
    near = lines[:, 0] + rng.uniform(size=(len(lines), 1)) * (lines[:, 1] - lines[:, 0])
    near += rng.normal(size=near.shape) * 10 ** rng.uniform(-4, -1, (len(lines), 1))
    points = np.concatenate([near, rng.uniform(-12, 12, (6, 2))])
    shift, size = 1e5 * (seed % 2), rng.uniform(0.7, 3)
    regions = [Region(outline[:: rng.choice([1, -1])] + shift, (hole + shift,), size)]
    slack = TOLERANCE * np.linalg.norm(np.diff(sides(outline), axis=1), axis=2).sum() / 2
    return regions, points + shift, lines + shift, (), (area(outline) - area(hole), slack)


@pytest.mark.parametrize(("angle", "shift"), [(0, 0), (0.3, 0), (np.pi / 4, 1e5), (2.0, -1e5)])
def test_regular_bays_give_the_plain_grid(angle, shift):
    mesh = meshed(*bays(6, angle, shift))
    assert len(mesh.cells) == 24 * 24
    assert area(mesh.xy[mesh.cells]) == pytest.approx((BAY / 4) ** 2)


def test_grid_lines_pass_through_corners_lines_and_points():
    outline = np.array([[0, 0], [10, 0], [10, 3], [4.5, 3], [4.5, 8], [0, 8]])
    mesh = meshed([Region(outline, (), 2)], [[1, 6], [9, 7]], [[[7, -5], [7, 1]]], exact_area=(52.5, 1e-9))
    assert not is_triangle(mesh).any()
    assert np.unique(mesh.xy[:, 0].round(9)) == pytest.approx([0, 1, 2.75, 4.5, 5.75, 7, 8.5, 10])
    assert np.unique(mesh.xy[:, 1].round(9)) == pytest.approx([0, 1, 3, 4.5, 6, 8])


def test_a_column_just_off_the_grid_runs_no_sliver_across_the_floor():
    regions, columns, _ = bays(4)
    columns[2, 2] += 0.1
    mesh = meshed(regions, columns)
    assert len(mesh.cells) == 16 * 16
    assert area(mesh.xy[mesh.cells]).min() > 0.9 * (BAY / 4) ** 2


def test_a_symmetric_plan_gives_a_symmetric_mesh():
    mirrors = np.array([[1, 1], [-1, 1], [1, -1], [-1, -1]])
    walls = np.concatenate([wall((2, 1), (2, 4)) * mirror for mirror in mirrors])
    points = np.concatenate([mirrors * [6, 5], mirrors * [6.2, 2]])
    mesh = meshed([Region(box(-10, -8, 10, 8), (), 1.5)], points, fixed=walls)
    centres = np.array([mesh.xy[np.unique(cell)].mean(axis=0) for cell in mesh.cells])
    for mirror in mirrors[1:]:
        assert cKDTree(centres).query(centres * mirror)[0].max() < 1e-6


def test_the_later_region_wins_and_holes_may_cross_anything():
    holes = box(8, 8, 12, 12), box(1, 1, 3, 3), box(2, 2, 4, 4), box(0, 6, 1, 7)
    regions = [Region(box(0, 0, 10, 10), holes, 1), Region(box(5, 3, 7, 5), (), 0.5), Region(box(10, 0, 13, 4), (), 2)]
    mesh = meshed(regions)
    assert np.bincount(mesh.region, area(mesh.xy[mesh.cells])) == pytest.approx([84, 4, 12])
    assert (mesh.region == 1).sum() == 16


@pytest.mark.parametrize("size", [0.4, 1, 2.5])
def test_wall_edges_stay_whole(size):
    core = [wall(*side) for side in sides(box(8, 6, 13.3, 10.1))]
    walls = np.concatenate([*core, wall((0, 0), (0, 7)), wall((15, 2), (21, 5)), wall((3, 15.9), (9, 15.9))])
    outline = np.array([[0, 0], [24, 0], [24, 16], [0, 16], [0, 3.2]])
    lines = [[[2, 6], [9.1, 6]], [[0, 1.1], [0, 12]]]
    mesh = meshed([Region(outline, (box(8, 6, 13.3, 10.1),), size)], (), lines, walls, (384 - 5.3 * 4.1, 1e-9))
    assert share_of_triangles(mesh) < 0.15


def test_a_long_wall_edge_is_divided_like_a_line():
    mesh = meshed([Region(box(0, 0, 6, 6), (), 1)], fixed=[[[1, 3], [5, 3]]])
    assert len(mesh.cells) == 36


@pytest.mark.parametrize("seed", range(14))
def test_random_plans(seed):
    assert share_of_triangles(meshed(*random_plan(seed))) < 0.3


@pytest.mark.parametrize("seed", range(8))
def test_random_rectilinear_plans_have_only_rectangles(seed):
    rng = np.random.default_rng(seed)

    def placed(xy):
        return turned(0.6 * np.asarray(xy), seed) + 1e5 * (seed % 2)

    def panel():
        corner = rng.integers(0, 20, 2)
        return placed(box(*corner, *(corner + rng.integers(1, 12, 2))))

    regions = [Region(placed(box(0, 0, 15, 18)), (panel(),), 2), Region(panel(), (), 1.3), Region(panel(), (), 2)]
    mesh = meshed(regions, placed(rng.integers(0, 25, (5, 2))), sides(panel())[:3])
    corners = mesh.xy[mesh.cells]
    assert np.abs(corners[:, 0] + corners[:, 2] - corners[:, 1] - corners[:, 3]).max() < 1e-6
    side = turned(corners - np.roll(corners, 1, axis=1), -seed)
    assert np.abs(side).min(axis=2).max() < 1e-6
    assert (np.abs(side).max(axis=(1, 2)) <= 1.001 * np.array([2, 1.3, 2])[mesh.region]).all()


@pytest.mark.parametrize("seed", range(8))
def test_random_walls_with_beams_along_and_beside_them(seed):
    rng = np.random.default_rng(seed)
    walls, lines = [], []
    for x in 4, 12, 20:
        ends = turned([[-3, 0], [rng.uniform(0, 3), 0]], rng.choice([0, np.pi / 2, rng.uniform(0, 3)]))
        walls.append(wall(*(ends + np.array([x, 5]))))
        aside = rng.choice([0, 5e-4, 0.004, 0.15]) * turned(ends[0] / 3, np.pi / 2)
        lines.append(ends * rng.uniform(0.3, 1.3, (2, 1)) + aside + [x, 5])
    regions = [Region(box(0, 0, 24, 10), (), rng.uniform(0.4, 3))]
    meshed(regions, (), lines, np.concatenate(walls), (240, 1e-9))


def test_the_same_plan_gives_the_same_mesh():
    for first, second in zip(meshed(*random_plan(1)), meshed(*random_plan(1))):
        assert np.array_equal(first, second)


nudged = st.builds(lambda at, off: at + off, st.integers(-1, 9), st.sampled_from([0, 0, 4e-4, -1.1e-3, 2e-3, 0.03]))
places = st.tuples(nudged, nudged)


@settings(max_examples=30, deadline=None, derandomize=True, database=None)
@given(
    st.lists(places, max_size=6),
    st.lists(st.tuples(places, places), max_size=6),
    st.sampled_from([0.7, 1, 3]),
    st.sampled_from([0, 0.5]),
)
def test_things_that_all_but_coincide(points, lines, size, angle):
    outline, hole = (turned(ring, angle) for ring in (box(0, 0, 8, 8), box(2, 3, 5, 5)))
    points, lines = turned(np.reshape(points, (-1, 2)), angle), turned(np.reshape(lines, (-1, 2, 2)), angle)
    meshed([Region(outline, (hole,), size)], points, lines, exact_area=(58, 42 * TOLERANCE))


@pytest.mark.parametrize(
    ("outline", "size", "points", "lines", "words", "at"),
    [
        ([[0, 0], [4, 4], [4, 0], [0, 4]], 1, [], [], "crosses itself", (2, 2)),
        ([[1, 0], [2, 0], [4, 0]], 1, [], [], "no area", (1, 0)),
        (box(0, 0, 4, 4), 0, [], [], "element size", (0, 0)),
        (box(0, 0, 4, 4), 1, [[np.inf, 1]], [], "finite", (np.inf, 1)),
        (box(0, 0, 4, 4), 1, [[1.2, 1]], [], "a point lies on a wall", (1.2, 1)),
        (box(0, 0, 4, 4), 1, [], [[[1.2, 0], [1.2, 3]]], "meets a wall", (1.2, 1)),
        (box(0, 0, 4e3, 4e3), 0.02, [], [], "more than 400,000", (2e3, 2e3)),
    ],
)
def test_bad_input_is_refused_with_its_place(outline, size, points, lines, words, at):
    with pytest.raises(PlanError, match=words) as caught:
        mesh_plan([Region(outline, (), size)], points, lines, [[[1, 1], [1.5, 1]]] if size > 0.5 else [], TOLERANCE)
    assert caught.value.at == pytest.approx(at)


def test_the_limit_counts_cells_of_the_slab_not_of_its_bounding_box():
    regions = [Region(box(0, 0, 50, 50), (box(1, 1, 60, 60),), 1)]
    assert len(mesh_plan(regions, [], [], [], TOLERANCE, most=99).cells) == 99
    with pytest.raises(PlanError, match="more than 98"):
        mesh_plan(regions, [], [], [], TOLERANCE, most=98)


def test_a_slab_that_is_all_opening_has_no_cells():
    assert not len(mesh_plan([Region(box(0, 0, 2, 2), (box(-1, -1, 3, 3),), 1)], [], [], [], TOLERANCE).cells)

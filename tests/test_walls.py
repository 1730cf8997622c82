"""Walls, cores and openings, and the members that frame into them."""

import numpy as np
import pytest
from builders import at_joints, one, roof, solved, walls
from pytest import approx

DOOR = {"start": 240, "width": 240, "height": 80}


def test_slender_wall_bends_as_a_beam_with_shear():
    """P L^3 / 3 EI + P L / (5/6 G A) is 5.35 mm."""
    model = walls(1, {"along": [[0, 0], [3, 0]]}, units="kN, m", plane="xz")
    model["stories"] = [{"names": "L1..L4", "height": 3}]
    model["materials"]["concrete"]["E"], model["sections"]["wall"]["thickness"] = "25 GPa", 0.2
    model["loads"]["L"]["story_forces"][0]["stories"] = "L4"
    assert roof(solved(model)) == approx(5.35e-3, rel=0.01)


def test_wall_converges_from_the_stiff_side():
    moves = [roof(solved(walls(1, {"along": [[0, 0], [120, 0]]}, plane="xz", mesh=[n, n]))) for n in (3, 6, 12, 24)]
    steps = np.diff(moves)
    assert (steps > 0).all()
    assert (steps[1:] < steps[:-1] / 2).all()
    assert moves[1] == approx(0.0185, rel=0.005)  # CSI's refined mesh, of this size


@pytest.mark.parametrize(("modifier", "scale"), [("f22", 1), ("f11", 0), ("m22", 0)])
def test_only_f22_cracks_a_slender_wall(modifier, scale):
    plain, cracked = (
        roof(solved(walls(12, {"along": [[0, 0], [60, 0]], "modifiers": {modifier: factor}}, plane="xz", mesh=[2, 4])))
        for factor in (1, 0.5)
    )
    assert cracked / plain == approx(1 + scale, rel=0.015)


def test_closed_core_twists_as_bredt_gives():
    """GJ = 4 A^2 G t / s. A square tube does not warp, so the fixed base changes nothing."""
    model = walls(4, {"along": [[0, 0], [120, 0], [120, 120], [0, 120], [0, 0]], "pier": "core"})
    model["sections"]["wall"]["type"] = "membrane"
    results = solved(model | {"loads": {"T": {"story_forces": [{"stories": "L4", "MZ": 1000}]}}})
    assert roof(results, "RZ") == approx(1000 * 480 / (1250 * 120**3 * 12), rel=0.005)
    assert results.table("pier_forces")["T"] == approx([1000] * 8)
    assert results.table("centers_of_mass_and_rigidity")["XCR"] == approx([60] * 4)


def test_flange_that_meets_a_wall_mid_length_acts_with_it():
    """A tall T in bending: P L^3 / 3 EI with the composite I, and P L / G A with the web's area."""
    model = walls(20, {"along": [[0, 0], [120, 0]]}, {"along": [[0, -50], [0, 50]]}, mesh=30)
    model["materials"]["concrete"]["nu"] = 0  # or the floors would restrain what beam theory leaves free
    inertia = 12 * (120**3 / 3 - (120 * 60) ** 2 / 220) + 100 * 12**3 / 12
    expected = 100 * (2400**3 / (3 * 3000 * inertia) + 1.2 * 2400 / (1500 * 1440))
    assert roof(solved(model)) == approx(expected, rel=0.002)


def coupled_by_lintels(stories=3, **rest):
    wall = {"along": [[0, 0], [600, 0]], "openings": [DOOR], "piers": ["left", "right"], "spandrel": "S", "pier": "all"}
    return walls(stories, wall, plane="xz", **rest)


def coupled_by_beams(stories=3, **rest):
    piers = {"along": [[0, 0], [240, 0]], "pier": "left"}, {"along": [[480, 0], [600, 0]], "pier": "right"}
    return walls(stories, *piers, beams=[{"along": [[240, 0], [480, 0]], "section": "beam"}], plane="xz", **rest)


def test_piers_and_spandrels_balance_exactly():
    results = solved(coupled_by_lintels())
    piers, spandrels = results.table("pier_forces"), results.table("spandrel_forces")
    left, right, whole = (piers.where(story="L1", location="Bottom", pier=name) for name in ("left", "right", "all"))
    assert (whole["V2"][0], whole["M3"][0]) == approx((100, 36000), rel=1e-9)
    assert left["V2"] + right["V2"] == approx(100, rel=1e-9)
    assert left["M3"] + right["M3"] + 420 * left["P"] == approx(36000, rel=1e-9)
    starts, ends = spandrels.where(location="Left"), spandrels.where(location="Right")
    assert starts["V2"].sum() == approx(left["P"][0], rel=1e-9)
    assert starts["M3"] - ends["M3"] == approx(240 * starts["V2"], rel=1e-9)


@pytest.mark.parametrize("mesh", ["panel", "auto", 15])
def test_pier_carries_the_shear_and_moment_of_the_beams(mesh):
    results = solved(coupled_by_beams(mesh=mesh))
    beams = results.table("member_forces").where(station=0)
    left, right = (results.table("pier_forces").where(pier=name) for name in ("left", "right"))
    assert left["P"] == approx(np.repeat(beams["V2"].cumsum(), 2), rel=1e-8)
    assert left["V2"] + right["V2"] == approx([100] * 6, rel=1e-8)
    overturning = 100 * np.array([0, 120, 120, 240, 240, 360])
    assert left["M3"] + right["M3"] + 420 * left["P"] == approx(overturning, abs=1e-4)
    assert results.table("story_forces")["MY"] == approx(-overturning, abs=1e-4)


def test_beams_tied_to_walls_converge_on_the_answer_of_meshed_lintels():
    coarse, medium, fine = (roof(solved(coupled_by_beams(mesh=size))) for size in (20, 10, 5))
    assert 0 < fine - medium < 0.6 * (medium - coarse)
    assert fine == approx(roof(solved(coupled_by_lintels(mesh=5))), rel=0.01)
    assert coarse == approx(0.0332, rel=0.02)  # CSI's Example 15c, refined mesh


def test_fine_mesh_is_near_the_limit():
    assert roof(solved(coupled_by_lintels(2, mesh="fine"))) == approx(
        roof(solved(coupled_by_lintels(2, mesh=4))), rel=0.003
    )


@pytest.mark.parametrize("mesh", ["panel", "auto"])
@pytest.mark.parametrize("tip", [[180, 0], [120, 60], [160, 45]], ids=["in plane", "across", "skew"])
def test_cantilever_from_a_wall_is_balanced_by_the_base(mesh, tip):
    model = walls(1, {"along": [[0, 0], [120, 0]], "pier": "P"}, floors=[], mesh=mesh)
    model |= {"beams": [{"along": [[120, 0], tip], "section": "beam"}], "loads": at_joints({"at": tip, "FZ": -10})}
    results = solved(model)
    assert [one(results, "base_reactions", name) for name in ("FZ", "MX", "MY")] == approx(
        [10, 10 * tip[1], -10 * tip[0]], abs=1e-8
    )
    for row in results.table("pier_forces").rows:
        assert row[-9:-3] == approx((-10, 0, 0, 0, 10 * tip[1], 10 * (tip[0] - 60)), abs=1e-7)


def test_members_join_a_wall_wherever_they_land():
    """A strut meets the wall's face off the mesh, and a column runs up its edge."""
    model = walls(1, {"along": [[0, 0], [120, 0]], "pier": "P"}, floors=[], loads={"D": {"self_weight": 1}})
    model["materials"]["concrete"]["unit_weight"] = 1e-4
    model["columns"] = [{"at": [120, 0], "section": "beam", "pier": "P"}]
    model["frames"] = [{"from": [37, 0, 71], "to": [37, 50, 71], "section": "beam"}]
    results = solved(model)
    base = results.table("pier_forces").where(location="Bottom")
    assert base["P"] == approx(-1e-4 * (12 * 120 * 120 + 480 * 120 + 480 * 50))
    assert base["M2"] == approx(1e-4 * 480 * 50 * 25)
    assert one(results, "member_forces", "P", type="Column", station=0) < -1e-4 * 480 * 120 / 2
    assert results.warnings == ()


def test_window_takes_away_its_weight_and_staggered_openings_conform():
    windows = [{"start": 30, "width": 50, "sill": 36, "height": 48, "stories": "L1"}]
    windows.append({"start": 55, "width": 70, "sill": 30, "height": 60, "stories": "L2"})
    model = walls(2, {"along": [[0, 0], [200, 0]], "openings": windows, "pier": "P"}, plane="xz")
    model["materials"]["concrete"]["unit_weight"] = 1e-4
    results = solved(model | {"loads": {"D": {"self_weight": 1}}})
    upper, lower = 1e-4 * 12 * (24000 - 4200), 1e-4 * 12 * (24000 - 2400)
    assert results.table("pier_forces")["P"] == approx([0, -upper, -upper, -upper - lower], abs=1e-9)
    assert results.warnings == ()


def test_pressure_on_a_wall():
    """A cantilever strip with nu = 0: q L^4 / 8 D."""
    model = walls(1, {"along": [[0, 0], [120, 0]], "pier": "P"}, floors=[], mesh=[2, 24])
    model["materials"]["concrete"]["nu"] = 0
    results = solved(model | {"loads": {"W": {"shell_loads": [{"shells": "all", "pressure": 1e-3, "direction": "Y"}]}}})
    top = one(results, "joint_displacements", "UY", story="L1", label="0,0")
    assert top == approx(1e-3 * 120**4 / (8 * 3000 * 144), rel=0.002)
    base = results.table("pier_forces").where(location="Bottom")
    assert (base["V3"][0], base["M2"][0]) == approx((14.4, 864))

"""Rigid floors and story tables, on cantilever columns whose answers the hand method gives exactly."""

import numpy as np
import pytest
from builders import one, solved
from pytest import approx

from femsolver import InputError

K = 3 * 200e6 * 4e-5 / 4**3  # of one column, kN/m


def pavilion(**rest):
    """Four columns on a 6 by 4 plan. Those on line B are three times as stiff, so XCR is 4.5 and YCR is 2."""
    return {
        "units": "kN, m",
        "materials": {"steel": {"E": 200e6}},
        "sections": {
            "post": {"material": "steel", "A": 0.01, "I33": 4e-5, "I22": 4e-5},
            "bar": {"material": "steel", "A": 0.001},
        },
        "grid": {"x": {"A": 0, "B": 6}, "y": {1: 0, 2: 4}},
        "stories": [{"name": "Roof", "height": 4}],
        "columns": [
            {"at": ["A-1", "A-2"], "section": "post", "system": "west"},
            {"at": ["B-1", "B-2"], "section": "post", "system": "east", "modifiers": {"I33": 3, "I22": 3}},
        ],
        "floors": [{"outline": ["A-1", "B-1", "B-2", "A-2"], "weight": "5 kPa"}],
        "loads": {"Y": {"story_forces": [{"FY": 80}]}},
        **rest,
    }


TORSION = K * (2 * 4.5**2 + 6 * 1.5**2 + 8 * 2**2)
TURN = -80 * 1.5 / TORSION
WEST, EAST = 10 / K - 4.5 * TURN, 10 / K + 1.5 * TURN


def test_centres_of_mass_and_rigidity():
    row = solved(pavilion()).table("centers_of_mass_and_rigidity")
    mass = 120 / 9.80665
    found = [row[column][0] for column in ("Mass X", "XCM", "YCM", "XCR", "YCR", "MMI")]
    assert found == approx([mass, 3, 2, 4.5, 2, mass * (36 + 16) / 12])


def test_story_tables():
    results = solved(pavilion())
    assert one(results, "diaphragm_center_of_mass_displacements", "RZ") == approx(TURN)
    assert one(results, "story_drifts", "Drift", direction="Y") == approx(WEST / 4)
    assert one(results, "story_drifts", "Label", direction="Y") == "A-1"
    for table in ("story_max_over_avg_drifts", "story_max_over_avg_displacements"):
        assert one(results, table, "Ratio", direction="Y") == approx(2 * WEST / (WEST + EAST))
    assert one(results, "story_stiffness", "Stiff Y") == approx(160 / (WEST + EAST))
    assert np.isnan(one(results, "story_stiffness", "Stiff X"))
    shears = results.table("system_shears")
    assert shears["System"].tolist() == ["west", "east"]
    assert shears["VY"] == approx([-2 * K * WEST, -6 * K * EAST])
    assert shears["Share Y"] == approx([2 * K * WEST / 80, 6 * K * EAST / 80])


def test_story_forces_and_base_reactions_balance_the_loads():
    loads = {"story_forces": [{"FY": 80}], "member_loads": [{"members": "A-2", "uniform": 5, "direction": "X"}]}
    loads["joint_loads"] = [{"joint": "B-2@Roof", "FZ": -30}]
    results = solved(pavilion(loads={"L": loads}))
    top, bottom = (row[-6:] for row in results.table("story_forces").rows)
    assert top == approx((30, 0, -80, -240, 120, -180))
    assert bottom == approx((30, -20, -80, -160, 440, -220))
    base = results.table("base_reactions")
    assert [base[name][0] for name in ("FZ", "FX", "FY", "MZ", "MX", "MY")] == approx(bottom)


def test_force_at_the_centre_of_rigidity_does_not_turn_the_floor():
    results = solved(pavilion(loads={"Y": {"story_forces": [{"FY": 80, "at": [4.5, 7]}]}}))
    assert one(results, "diaphragm_center_of_mass_displacements", "RZ") == approx(0, abs=1e-15)


def test_two_floors_on_one_level_move_apart():
    floors = [
        {"name": "west", "holds": ["A-1", "A-2"], "center": [0, 2]},
        {"name": "east", "holds": "outline", "outline": [[5, 0], [7, 0], [7, 4], [5, 4]]},
    ]
    loads = {"Y": {"story_forces": [{"FY": 12, "floor": "east"}]}}
    table = solved(pavilion(floors=floors, loads=loads)).table("diaphragm_center_of_mass_displacements")
    assert table["UY"] == approx([0, 2 / K])


def test_two_floors_cannot_hold_one_joint():
    floors = [{"holds": ["A-1", "A-2"]}, {"holds": ["A-2", "B-2"]}]
    with pytest.raises(InputError, match="both hold joint A-2"):
        solved(pavilion(floors=floors, loads={}))


def test_freed_joint_stays_behind():
    results = solved(pavilion(floors=[{"center": [3, 2], "except": ["A-1"]}]))
    assert one(results, "joint_displacements", "UY", story="Roof", label="A-1") == 0


def test_support_on_a_floor_joint_holds_the_floor():
    results = solved(pavilion(supports={"A-1@Roof": ["UY"]}))
    turn = 80 * 3 / (K * (6 * 36 + 8 * 4))
    assert one(results, "diaphragm_center_of_mass_displacements", "RZ") == approx(turn)
    assert one(results, "joint_reactions", "FY", story="Roof") == approx(6 * K * 6 * turn - 80)


def test_redundant_supports_on_a_floor_are_refused():
    with pytest.raises(InputError, match="reactions are indeterminate"):
        solved(pavilion(supports={"A-1@Roof": ["UY"], "A-2@Roof": ["UY"]}))


def with_post(height):
    return pavilion(frames=[{"from": [3, 2, 0], "to": [3, 2, height], "section": "post"}])


def test_joint_a_hair_off_the_level_is_held():
    exact, raised = solved(with_post(4)), solved(with_post(4 + 1e-9))
    assert raised.periods == approx(exact.periods, rel=1e-12)
    assert raised.warnings == ()


def test_joint_that_just_misses_the_level_draws_a_warning():
    (warning,) = solved(with_post(4.02)).warnings
    assert "joint 3,2 (story Roof) misses the floor of story Roof by 0.02 m" in warning


@pytest.mark.parametrize(
    ("keys", "forces"),
    [
        ({"pattern": "diagonal"}, [60 * 52**0.5 / 6]),
        ({"pattern": "x"}, [30 * 52**0.5 / 6, -30 * 52**0.5 / 6]),
        ({"pattern": "chevron"}, [50, -50]),
        ({"pattern": "v"}, [-50, 50]),
        ({"pattern": "eccentric", "link": 2}, [30 * 5**0.5, -30 * 5**0.5]),
    ],
)
def test_brace_patterns_by_statics(keys, forces):
    model = pavilion(plane="xz", floors=[{"center": [3, 0]}], loads={"X": {"story_forces": [{"FX": 60}]}})
    model["columns"] = [{"at": ["A-1", "B-1"], "section": "post", "ends": "pinned"}]
    model["beams"] = [{"along": ["A-1", "B-1"], "section": "post", "ends": "pinned"}]
    model["braces"] = [{"along": ["A-1", "B-1"], "section": "bar", **keys}]
    braces = solved(model).table("member_forces").where(type="Brace", station=0)
    assert braces["P"] == approx(forces)
    assert braces["Label"].tolist() == ["A-1:B-1/1", "A-1:B-1/2"][: len(forces)]

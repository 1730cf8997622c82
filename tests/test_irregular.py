"""Buildings that do not follow their stories: tall and short columns, masts, towers and crossings."""

import numpy as np
import pytest
from builders import I33, E, at_joints, frame, one, solved, walls
from pytest import approx
from test_floors import pavilion

from femsolver.studies.drift import check_drifts


def stories(*columns, count=2, **rest):
    """Stories of 4 in the XZ plane. Each column is its x, its foot and its top."""
    model = frame({}, {}, plane="xz", stories=[{"names": f"L1..L{count}", "height": 4}], **rest)
    model["frames"] = [{"from": [x, 0, foot], "to": [x, 0, top], "section": "beam"} for x, foot, top in columns]
    return model


def test_double_height_column_gives_both_stories_its_drift():
    results = solved(stories((0, 0, 8), loads=at_joints({"joint": [0, 0, 8], "FX": 3})))
    assert results.table("story_drifts")["Drift"] == approx([3 * 64 / (3 * E * I33)] * 2)


def test_story_that_nothing_measures_is_never_passed():
    results = solved(stories((0, 0, 4), loads=at_joints({"joint": [0, 0, 4], "FX": 1})))
    assert check_drifts(results, None, 0.02, None, None).unchecked == ("L2",)


def test_column_is_held_by_the_floors_that_it_passes():
    loads = {"L": {"story_forces": [{"stories": "L1", "FX": 10}]}}
    results = solved(stories((0, 0, 8), (5, 0, 4), (5, 4, 8), floors=[{"center": [0, 0]}], loads=loads))
    assert results.table("joint_reactions")["FX"] == approx([-5, -5])


def test_column_on_a_stepped_foundation_counts_in_the_story_shear():
    """Half as long, it is eight times as stiff and drifts twice as much."""
    model = stories(
        (0, 0, 4), (5, 2, 4), count=1, floors=[{"center": [0, 0]}], loads={"L": {"story_forces": [{"FX": 9}]}}
    )
    model["frames"][0]["system"], model["frames"][1]["system"] = "long", "short"
    results = solved(model | {"supports": [{"joint": [5, 0, 2], "support": "fixed"}]})
    assert results.table("system_shears")["VX"] == approx([-1, -8])
    assert one(results, "story_stiffness", "Shear X") == approx(9)
    assert one(results, "story_drifts", "Drift") == approx(64 / (3 * E * I33) / 2)


def test_mass_far_above_the_roof_stays_where_it_is():
    results = solved(stories((0, 0, 4), (0, 4, 12), count=1, masses=[{"joint": [0, 0, 12], "mass": 2}]))
    assert results.periods == approx([2 * np.pi * (2 * 12**3 / (3 * E * I33)) ** 0.5])


def test_mass_does_not_leap_to_another_column():
    results = solved(stories((0, 0, 3), (9, 0, 4), count=1, masses=[{"joint": [0, 0, 3], "mass": 2}]))
    assert results.periods == approx([2 * np.pi * (2 * 27 / (3 * E * I33)) ** 0.5])


@pytest.mark.parametrize(("names", "cumulative"), [(["west", "east"], [2, 3, 5]), ([], [2, 3, 5])])
def test_towers_add_up_their_own_mass(names, cumulative):
    floors = [("L2", "B", 2), ("L1", "A", 3), ("L1", "B", 3)]
    model = pavilion(stories=[{"names": ["L1", "L2"], "height": 4}], loads={})
    model["floors"] = [
        {"stories": story, "holds": [f"{line}-1", f"{line}-2"], "center": [0, 0], "mass": mass, "radius_of_gyration": 1}
        | ({"name": names[line == "B"]} if names else {})
        for story, line, mass in floors
    ]
    assert solved(model).table("centers_of_mass_and_rigidity")["Cum Mass X"] == approx(cumulative)


def test_beam_over_a_wall_is_joined_on_request_and_otherwise_draws_a_warning():
    model = walls(1, {"along": [[0, 0], [120, 0]], "pier": "P"}, floors=[])
    model["beams"] = [{"along": [[60, -200], [60, 200]], "section": "beam"}]
    model["supports"] = [{"joints": [[60, -200, 120], [60, 200, 120]], "support": ["UX", "UY", "UZ", "RY"]}]
    model["loads"] = {"D": {"member_loads": [{"members": "beams", "uniform": 0.1}]}}
    assert "crosses wall 0,0:120,0 (story L1) but is not joined" in solved(model).warnings[0]
    joined = solved(model | {"join_crossings": True})
    assert (joined.warnings, joined.table("pier_forces")["P"][1]) == ((), approx(-25, rel=0.05))


def test_structure_under_a_fixed_base_draws_a_warning():
    model = stories((0, -3, 0), (0, 0, 4), count=1, supports=[{"joint": [0, 0, -3], "support": "fixed"}])
    assert "it shields what lies below" in solved(model).warnings[0]


def test_beam_in_a_rigid_floor_has_no_axial_force():
    model = pavilion(beams=[{"along": ["A-1", "A-2"], "section": "post", "ends": "pinned"}])
    assert solved(model).table("member_forces").where(type="Beam")["P"].tolist() == [0, 0, 0]


def towers(*heights, **rest):
    """Cantilevers that nothing joins, 10 apart, each under a floor of its own that weighs 100."""
    model = frame({}, {}, stories=[{"names": ["L1", "L2"], "height": 3}], spectra={"flat": [[0, 0.1]]}, **rest)
    model["frames"], model["floors"] = [], []
    for place, (story, softer) in enumerate(heights):
        x, top = 10 * place, 3 * int(story[1])
        model["frames"].append({"from": [x, 0, 0], "to": [x, 0, top], "section": "beam", "modifiers": {"I22": softer}})
        outline = [[x - 2, -2], [x + 2, -2], [x + 2, 2], [x - 2, 2]]
        floor = {"stories": story, "name": f"T{place}", "outline": outline, "holds": "outline", "weight": "100 kN"}
        model["floors"].append(floor)
    return model


def test_weight_leans_only_on_the_floors_under_it():
    loads = {"H": {"story_forces": [{"stories": "L2", "FX": 1}]}}
    model = towers(("L2", 9), ("L1", 9), loads=loads, p_delta="mass")
    model["sections"]["beam"]["J"] = 1e-3
    assert solved(model).table("diaphragm_center_of_mass_displacements")["UX"] == approx(
        [1 / (E * I33 / 72 - 100 / 6), 0]
    )


def test_each_tower_has_its_own_accidental_torsion():
    loads = {"RS": {"spectrum": {"function": "flat", "direction": "Y", "eccentricity": "5%"}}}
    reactions = solved(towers(("L1", 1), ("L1", 0.05), loads=loads)).table("joint_reactions").where(step_number="2")
    assert reactions["MZ"] == approx([10 * 0.2] * 2)

"""What models from ETABS need: held mechanisms, edge constraints, tapers and floors made of slabs."""

import numpy as np
import pytest
from builders import E, at_joints, frame, one, roof, solved, span, walls
from pytest import approx
from test_slabs import BAY, bay

from femsolver import UnstableError

HOLD = {"mechanisms": "hold"}


def test_beam_free_to_spin_is_held_with_a_warning():
    results = solved(span(6, ("pinned", "pinned"), {"uniform": 10}, divisions=3) | HOLD)
    assert results.table("member_forces")["M3"].max() == approx(45)
    (warning,) = results.warnings
    assert "held 1 local mechanism without load or mass" in warning
    assert "in RX" in warning


@pytest.mark.parametrize(
    "extra",
    [{"loads": at_joints({"joint": name, "MX": 1})} for name in "AB"] + [{"masses": {n: {"RX": 1}}} for n in "AB"],
)
def test_mechanism_with_a_load_or_a_mass_is_still_refused(extra):
    with pytest.raises(UnstableError, match="in RX"):
        solved(span(6, ("pinned", "pinned"), {"uniform": 10}) | HOLD | extra)


def test_swaying_floor_is_never_held():
    model = bay(floors=[{"outline": BAY}], loads={}, base="pinned") | HOLD
    with pytest.raises(UnstableError, match="it is a mechanism"):
        solved(model)


def test_many_mechanisms_are_held_at_once():
    model = frame({}, {}, loads={"L": {"member_loads": [{"members": "all", "uniform": 1}]}}) | HOLD
    model["frames"] = [{"from": [0, y, 0], "to": [3, y + 4, 0], "section": "beam"} for y in range(60)]
    model["supports"] = [{"joints": [m[end] for m in model["frames"] for end in ("from", "to")], "support": "pinned"}]
    results = solved(model)
    assert "held 60 local mechanisms" in results.warnings[0]
    assert results.table("joint_reactions")["FZ"] == approx(2.5)


def test_membrane_wall_leans_with_its_floors():
    """Across its plane it only adds its load over its height, as a bar would."""
    model = bay(floors=[{"outline": BAY}], p_delta={"P": 1}, subdivide=False)
    model["walls"] = [{"along": [[1, 2], [5, 2]], "section": "deck", "mesh": [1, 4]}]
    model["loads"] = {
        "P": {"joint_loads": [{"at": [[1, 2], [5, 2]], "FZ": -1500}]},
        "H": {"story_forces": [{"FY": 10}]},
    }
    stiffness = 10 / one(
        solved(model | {"p_delta": {"P": 0}}), "diaphragm_center_of_mass_displacements", "UY", output_case="H"
    )
    assert one(solved(model), "diaphragm_center_of_mass_displacements", "UY", output_case="H") == approx(
        10 / (stiffness - 1000), rel=1e-4
    )


def stacked(**rest):
    """One panel under two, and beside it a wall of three rows."""
    lower = {"along": [[0, 0], [240, 0]], "stories": "L1", "pier": "P"}
    upper = {"along": [[0, 0], [100, 0], [240, 0]], "stories": "L2", "pier": "P"}
    beside = {"along": [[240, 0], [300, 0]], "mesh": [1, 3], "pier": "Q"}
    return walls(2, lower, upper, beside, mesh="panel", plane="xz", edge_constraints=True, **rest)


def test_edge_constraints_leave_panels_whole_and_keep_the_balance():
    results = solved(stacked())
    assert len(results.table("shell_forces")) == 4 * (3 + 6)
    assert results.table("story_forces")["VX"] == approx(-100)
    assert results.table("story_forces")["MY"] == approx([0, -12000, -12000, -24000], abs=1e-6)
    assert results.table("pier_forces")["V2"].reshape(2, 2, 2).sum(axis=1) == approx(np.full((2, 2), 100))
    assert roof(results) == approx(roof(solved(stacked() | {"edge_constraints": False})), rel=0.1)
    assert results.warnings == ()


def test_hanging_joint_moves_in_line_with_its_edge():
    level = solved(stacked()).table("joint_displacements").where(story="L1")
    start, middle, end = (level.where(label=f"{x},0")["UZ"][0] for x in (0, 100, 240))
    assert middle == approx(start + (end - start) * 100 / 240)


def test_tapered_cantilever():
    """A rectangle whose depth halves: the tip moves (ln 2 - 5/8) 8 P L^3 / E I, with the root's I."""
    model = span(4, ("fixed", "free"), section="haunch")
    model["materials"]["steel"]["unit_weight"] = 80
    for name, depth in (("root", 0.4), ("tip", 0.2)):
        model["sections"][name] = {"material": "steel", "shape": "rectangle", "depth": depth, "width": 0.1, "As2": 0}
    model["sections"] = {"haunch": {"taper": [{"from": "root", "to": "tip", "I33": 3}]}, **model["sections"]}
    results = solved(model | {"loads": at_joints({"joint": "B", "FZ": 10}) | {"D": {"self_weight": 1}}})
    expected = (np.log(2) - 5 / 8) * 8 * 640 / (E * 0.1 * 0.4**3 / 12)
    assert one(results, "joint_displacements", "UZ", label="B", output_case="L") == approx(expected, rel=1e-3)
    assert one(results, "base_reactions", "MY", output_case="D") == approx(-8 * (0.8 * 2 + 0.4 * 4 / 3), rel=1e-3)


@pytest.mark.parametrize("section", ["slab", "deck"])
def test_floor_made_of_a_slab_with_a_notch(section):
    slab = {"name": "S", "outline": BAY, "section": section, "openings": [[[2, 3], [4, 3], [4, 5], [2, 5]]]}
    model = bay(slabs=[slab], floors=[{"slabs": ["S"]}])
    model["materials"]["heavy"] = {"E": 30e6, "nu": 0.3, "density": "2 t/m3"}
    model["sections"][section] |= {"material": "heavy", "thickness": 0.1}
    results = solved(model)
    assert one(results, "base_reactions", "FZ") == approx(110)
    centre = [one(results, "centers_of_mass_and_rigidity", name) for name in ("Mass X", "XCM", "YCM")]
    assert centre == approx([4.4, 3, (48 - 7) / 22])


def test_labels_and_stories_as_given():
    model = frame({"7@Base": [0, 0, 0], "7@L1": [0, 0, 3]}, {}, stories=[{"names": ["L1", "L2"], "height": 3}])
    model["frames"] = [{"from": "7@Base", "to": "7@L1", "section": "beam", "name": "C1", "story": "L2"}]
    results = solved(model | {"active": ["UX", "RY"], "loads": at_joints({"joint": "7@L1", "FX": 1})})
    assert [row[:2] for row in results.table("joint_displacements").rows] == [("L1", "7"), ("Base", "7")]
    assert results.table("member_forces").rows[0][:2] == ("L2", "C1")


@pytest.mark.parametrize("floors", [[{}], []])
def test_base_shear_from_a_coefficient(floors):
    """Weights of 40 at 3, 6 and 9 over L1, with k = 2, take 1, 4 and 9 fourteenths of a tenth of their 120."""
    model = bay(stories=[{"names": "L1..L4", "height": 3}], floors=floors, masses=[{"at": "all", "weight": 10}])
    shear = {"coefficient": 0.1, "direction": "Y", "exponent": 2, "stories": "L2..L4", "shift": 0.05}
    forces = solved(model | {"loads": {"E": {"base_shear": shear}}}).table("story_forces").where(location="Top")
    assert forces["VY"] == approx(-12 * np.array([9, 13, 14, 14]) / 14)
    assert forces["T"] == approx(forces["VY"] * (3.3 if floors else 3))


def test_mass_of_beams_and_deck_loads_sits_at_the_corners():
    def radius_squared(section, **keys):
        model = bay(floors=[{"outline": BAY, "section": section}], **keys)
        model["materials"]["heavy"] = {"E": 30e6, "nu": 0.3, "unit_weight": 24}
        model["sections"]["member"]["material"] = "heavy"
        table = solved(model).table("centers_of_mass_and_rigidity")
        return table["MMI"][0] / table["Mass X"][0]

    assert radius_squared("slab") == approx(13)
    assert radius_squared("deck", mass_source={"cases": {"L": 1}, "at_corners": True}) == approx(13)


@pytest.mark.parametrize("load", [{"self_weight": 1}, {"member_loads": [{"members": "beams", "uniform": 3}]}])
def test_mass_from_loads_passes_by_the_joints_along_a_beam(load):
    model = bay(floors=[{"outline": BAY, "section": "deck"}], loads={"L": load})
    model["materials"]["concrete"]["unit_weight"] = 24
    model["beams"][0]["divisions"] = 4
    model["mass_source"] = {"own": False, "cases": {"L": 1}, "at_corners": True}
    table = solved(model).table("centers_of_mass_and_rigidity")
    assert table["MMI"][0] / table["Mass X"][0] == approx(3**2 + 2**2)


def test_automatic_offsets_leave_a_short_beam_some_length():
    model = bay(grid={"x": {"A": 0, "B": 0.4}, "y": {1: 0, 2: 4}}, end_offsets="auto", loads={"L": {}})
    assert solved(model).table("member_forces").where(label="A-1:B-1")["Station"] == approx([0.18, 0.2, 0.22])

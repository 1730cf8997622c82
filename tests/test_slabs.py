"""Slabs, decks, semi-rigid floors and the mass source."""

import numpy as np
import pytest
from builders import one, solved
from pytest import approx

from femsolver import InputError

GRAVITY = 9.80665
BAY = ["A-1", "B-1", "B-2", "A-2"]
SKEW = [[0, 0], [6, 0], [7.3, 2.2], [6, 4], [0, 4], [1.1, 1.7]]
SKEW_AREA = 24 + 2.6 - 2.2
HOLE = [[2, 1], [3.5, 1.2], [3, 2.5]]
HOLE_AREA = 1.025


def bay(**rest):
    """Four columns and four pinned beams around a bay of 6 by 4, under 5 kPa."""
    return {
        "units": "kN, m",
        "materials": {"concrete": {"E": 30e6, "nu": 0.3}},
        "sections": {
            "member": {"material": "concrete", "shape": "rectangle", "depth": 0.5, "width": 0.3},
            "slab": {"material": "concrete", "thickness": 0.2},
            "deck": {"material": "concrete", "thickness": 0.1, "type": "membrane"},
        },
        "grid": {"x": {"A": 0, "B": 6}, "y": {1: 0, 2: 4}},
        "stories": [{"name": "Roof", "height": 3}],
        "columns": [{"at": "all", "section": "member"}],
        "beams": [{"along": "all", "section": "member", "ends": "pinned"}],
        "loads": {"L": {"shell_loads": [{"shells": "slabs", "pressure": 5}]}},
        **rest,
    }


def sagging(results):
    table = results.table("member_forces")
    return [table.where(label=label)["M3"].max() for label in ("A-1:B-1", "A-1:A-2")]


TWO_WAY = [10 * (3 * 36 - 16) / 24, 10 * 16 / 12]


@pytest.mark.parametrize("diaphragm", ["rigid", "semi-rigid"])
@pytest.mark.parametrize(("span", "moments"), [("two-way", TWO_WAY), ("Y", [45, 0]), ("X", [0, 30])])
def test_deck_hands_its_load_to_the_beams(diaphragm, span, moments):
    results = solved(bay(floors=[{"outline": BAY, "section": "deck", "span": span, "diaphragm": diaphragm}]))
    assert sagging(results) == approx(moments, abs=1e-8)
    assert results.table("joint_reactions")["FZ"] == approx([30] * 4)


def test_floor_weight_is_mass_and_load():
    results = solved(bay(floors=[{"outline": BAY, "weight": "5 kPa", "load": "DEAD"}], loads={}))
    assert sagging(results) == approx(TWO_WAY)
    assert one(results, "centers_of_mass_and_rigidity", "Mass X") == approx(120 / GRAVITY)


def test_floor_weight_follows_the_deck_under_it():
    slabs = [{"outline": BAY, "section": "deck", "span": "Y"}]
    results = solved(bay(floors=[{"outline": BAY, "weight": "5 kPa", "load": "DEAD"}], slabs=slabs, loads={}))
    assert sagging(results) == approx([45, 0], abs=1e-8)


def test_walls_take_their_tributary_share():
    model = bay(
        walls=[{"along": ["A-1", "B-1"], "section": "slab", "pier": "P"}],
        floors=[{"outline": BAY, "section": "deck", "span": "Y"}],
    )
    model["columns"][0]["at"], model["beams"][0]["along"] = ["A-2", "B-2"], ["A-2", "B-2"]
    assert solved(model).table("pier_forces")["P"] == approx([-60, -60], rel=1e-6)


@pytest.mark.parametrize("section", ["slab", "deck"])
@pytest.mark.parametrize("diaphragm", ["rigid", "semi-rigid"])
def test_no_load_or_mass_is_lost_on_any_polygon(section, diaphragm):
    floor = {
        "outline": SKEW,
        "openings": [HOLE],
        "section": section,
        "diaphragm": diaphragm,
        "weight": "2 kPa",
        "load": "D",
    }
    model = bay(
        floors=[floor], walls=[{"along": [[4, 0.5], [5, 3]], "section": "slab", "modifiers": {"weight": 0, "mass": 0}}]
    )
    model["materials"]["heavy"] = {"E": 30e6, "nu": 0.3, "unit_weight": 24}
    model["sections"][section]["material"] = "heavy"
    model["loads"]["D"] = {"self_weight": 1}
    results, area = solved(model), SKEW_AREA - HOLE_AREA
    weight = area * (2 + 24 * model["sections"][section]["thickness"])
    assert results.table("base_reactions")["FZ"] == approx([5 * area, weight])
    assert one(results, "centers_of_mass_and_rigidity", "Mass X") == approx(weight / GRAVITY)
    assert one(results, "story_forces", "P", location="Top", output_case="D") == approx(weight)


def test_drop_panel_takes_the_slab_load_once():
    drop = {"outline": [[0, 0], [1, 0], [1, 1], [0, 1]], "section": "slab", "modifiers": {"m11": 8}}
    for loaded in ("slabs", "F1"):
        loads = {"L": {"shell_loads": [{"shells": loaded, "pressure": 5}]}}
        results = solved(bay(slabs=[{"outline": BAY, "section": "slab"}, drop], loads=loads))
        assert one(results, "base_reactions", "FZ") == approx(120)


def test_load_that_the_slab_does_not_cover_is_refused():
    slabs = [{"outline": BAY, "section": "slab", "openings": [HOLE]}]
    with pytest.raises(InputError, match="do not cover exactly its area"):
        solved(bay(slabs=slabs, floors=[{"outline": BAY, "weight": "5 kPa", "load": "L"}]))


def plate(degrees, mesh, *others):
    """A square of side 4 on simple supports, under 5 kPa."""
    turn = np.exp(1j * np.radians(degrees))
    corners = [[(z * turn).real, (z * turn).imag, 3] for z in (-2 - 2j, 2 - 2j, 2 + 2j, -2 + 2j)]
    slabs = [{"outline": [corner[:2] for corner in corners], "section": "slab", "mesh": mesh}, *others]
    model = bay(columns=[], beams=[], slabs=slabs, supports=[{"along": [*corners, corners[0]], "support": "pinned"}])
    return solved(model)


@pytest.mark.parametrize("degrees", [0, 25])
def test_simply_supported_slab(degrees):
    """Timoshenko and Woinowsky-Krieger, table 8: w = 0.00406 q a^4 / D and M = 0.0479 q a^2."""
    results = plate(degrees, "auto")
    assert results.table("joint_displacements")["UZ"].min() == approx(
        -0.00406 * 5 * 256 * 12 * 0.91 / (30e6 * 0.008), rel=0.005
    )
    forces = results.table("shell_forces")
    assert (forces["M11"].max(), forces["M22"].max()) == approx([0.0479 * 80] * 2, rel=0.015)


def test_slab_shear_and_twist():
    """The same table: 0.338 q a at mid-edge, less the load on half an element; 0.0325 q a^2 at a corner."""
    forces = plate(0, 0.1).table("shell_forces")
    assert forces["V13"].max() == approx(0.338 * 20 - 5 * 0.05, rel=0.03)
    assert forces["V13"][forces["X"] < -1.9].max() < 0
    assert np.abs(forces["M12"]).max() == approx(0.0325 * 80, rel=0.02)


def test_shear_on_an_irregular_mesh():
    """Navier's series, at the corners; so part of the difference is the slope across half an element."""
    forces = plate(0, 0.2, {"outline": [[-1.7, -0.6], [0.4, -1.8], [1.7, 0.3], [-0.2, 1.6]]}).table("shell_forces")
    m, n = np.meshgrid(*[np.arange(1, 40, 2)] * 2)
    x, y = (np.pi * (forces[axis][:, None, None] + 2) / 4 for axis in "XY")
    series = -(320 / np.pi**3 / (n * (m * m + n * n)) * np.cos(m * x) * np.sin(n * y)).sum(axis=(1, 2))
    assert np.std(forces["V13"] - series) < 0.06 * 0.338 * 20


def test_wall_forces_per_length():
    model = bay(columns=[], beams=[], plane="xz", walls=[{"along": ["A-1", "B-1"], "section": "slab"}], floors=[{}])
    model["materials"]["concrete"] |= {"nu": 0, "unit_weight": 25}
    model["loads"] = {"D": {"self_weight": 1}}
    forces = solved(model).table("shell_forces")
    assert forces["F22"].mean() == approx(-7.5)
    assert np.abs(forces["F11"]).max() < 1e-9


@pytest.mark.parametrize("mesh", ["auto", "panel"])
def test_slab_spans_between_walls_on_any_mesh(mesh):
    """One way, with nu = 0 and walls too thin to clamp it: M = q L^2 / 8."""
    walls = [
        {"along": ends, "section": "slab", "pier": ends[0], "modifiers": {"m22": 1e-4}} for ends in (BAY[:2], BAY[2:])
    ]
    cuts = {"middle": {"along": [[0, 2], [6, 2]]}}
    model = bay(
        columns=[], beams=[], walls=walls, slabs=[{"outline": BAY, "section": "slab"}], mesh=mesh, section_cuts=cuts
    )
    model["materials"]["concrete"]["nu"] = 0
    results = solved(model)
    assert results.table("pier_forces")["P"] == approx(-60)
    assert one(results, "section_cut_forces", "M2") == approx(60, rel=1e-3)
    assert results.table("shell_forces").where(type="Slab")["M22"].max() == approx(10, rel=0.02)


def long_floor(**keys):
    """20 between two walls, under a story force of 10 per length."""
    model = bay(beams=[], columns=[], grid={"x": {"A": 0, "M": 10, "B": 20}, "y": {1: 0, 2: 4}})
    model["walls"] = [
        {"along": ends, "section": "slab", "modifiers": {"m11": 1e-6, "m22": 1e-6, "m12": 1e-6}}
        for ends in (["A-1", "A-2"], ["B-1", "B-2"])
    ]
    model["floors"] = [{"outline": BAY, "section": "slab", "diaphragm": "semi-rigid", "weight": "4 kPa", **keys}]
    model["section_cuts"] = {name: {"along": [f"{name}-1", f"{name}-2"]} for name in "AMB"}
    model["section_cuts"]["chord"] = {"along": [[10, 0], [10, 2]]}
    return model | {"loads": {"EY": {"story_forces": [{"FY": 200}]}}, "supports": {"A-1@Roof": ["UX"]}}


def test_section_cuts_give_the_moment_shear_and_chord_of_a_semi_rigid_floor():
    results = solved(long_floor())
    cuts = results.table("section_cut_forces")
    assert cuts["V2"][:3] == approx([100, 0, -100], abs=1e-4)
    assert cuts["M3"][:3] == approx([0, -500, 0], abs=0.01)
    assert cuts["P"][3] == approx(-1.5 * 500 / 4, rel=0.02)
    assert one(results, "story_forces", "VY", location="Top") == approx(-200)


def test_cut_in_a_rigid_floor_draws_a_warning():
    assert "misses the forces that a rigid floor carries" in solved(long_floor(diaphragm="rigid")).warnings[0]


def test_stiff_semi_rigid_floor_tends_to_the_rigid_one():
    def figures(diaphragm, stiffer):
        floor = {"outline": BAY, "section": "deck", "weight": "6 kPa", "diaphragm": diaphragm}
        model = bay(floors=[floor | {"modifiers": dict.fromkeys(("f11", "f22", "f12"), stiffer), "mesh": 0.25}])
        model["stories"] = [{"names": ["L1", "Roof"], "height": 3}]
        model["braces"] = [{"along": ["A-1", "A-2"], "section": "member", "modifiers": {"A": 0.01}}]
        results = solved(model | {"loads": {"E": {"story_forces": [{"FY": 50, "at": [5, 0]}]}}}, modes=6)
        floors, centres = (
            results.table("diaphragm_center_of_mass_displacements"),
            results.table("centers_of_mass_and_rigidity"),
        )
        return np.concatenate([results.periods, floors["UY"], floors["RZ"], centres["XCR"]])

    rigid = figures("rigid", 1)
    assert figures("semi-rigid", 1e4) == approx(rigid, rel=0.003)
    assert figures("semi-rigid", 1e-3) != approx(rigid, rel=0.05)


def weights(results):
    table = results.table("mass_summary")
    return dict(zip(table["Source"], table["Weight"]))


def test_mass_from_factored_loads():
    model = bay(floors=[{"outline": BAY, "section": "deck"}], mass_source={"cases": {"L": 0.25, "P": 1}})
    model["loads"]["P"] = {"member_loads": [{"members": "A-1:B-1", "point": 10, "at": 1.5}]}
    results = solved(model)
    assert weights(results)["load cases"] == approx(40)
    assert [one(results, "centers_of_mass_and_rigidity", name) for name in ("XCM", "YCM")] == approx(
        [105 / 40, 60 / 40]
    )


def test_vertical_mass_rides_on_the_columns():
    results = solved(bay(floors=[{"outline": BAY, "weight": "5 kPa"}], mass_source={"vertical": True}, loads={}))
    assert weights(results)["free in Z"] == approx(120)
    assert results.periods[-4:] == approx(2 * np.pi * (30 / GRAVITY * 3 / (30e6 * 0.15)) ** 0.5, rel=0.01)


@pytest.mark.parametrize(("lumped", "free"), [(True, 12), (False, 18)])
def test_mass_is_lumped_at_stories_or_left_where_it_is(lumped, free):
    """A column of 0.5 by 0.5 by 4 at 24 kN/m3 weighs 24."""
    model = bay(beams=[], stories=[{"name": "Roof", "height": 4}], mass_source={"lumped": lumped}, loads={})
    model["columns"] = [{"at": "A-1", "section": "member", "divisions": 2}]
    model["sections"]["member"]["width"], model["materials"]["concrete"]["unit_weight"] = 0.5, 24
    found = weights(solved(model))
    assert (found["total"], found["free in X"]) == approx((24, free))


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ({"mass_source": {"cases": {"D": 1}}}, "self-weight is counted twice in the mass"),
        ({"mass_source": {"cases": {"D": 1, "SD": 1}, "own": False}}, "self-weight is counted twice in the mass"),
        ({"combinations": {"a": {"D": 1}, "b": {"a": 1.2, "SD": 1.2}}}, "it is in each of D, SD"),
        ({"mass_source": {"cases": {"L": 1}}}, "the floors' weight is counted twice"),
        ({"mass_source": {"cases": {"D": 1}, "own": False}}, None),
    ],
)
def test_weight_counted_twice(keys, warning):
    model = bay(floors=[{"outline": BAY, "weight": "5 kPa", "load": "L"}], **keys)
    model["materials"]["concrete"]["unit_weight"] = 24
    found = solved(model | {"loads": {"L": {}, "D": {"self_weight": 1}, "SD": {"self_weight": 1}}}).warnings
    assert [warning in line for line in found] == ([True] if warning else [])


def test_pitched_deck_loads_its_beams():
    """5 up the slope, so 2.5 of it for each beam; on plan, as snow, 2."""
    joints = {"P": [0, 0, 3], "Q": [6, 0, 3], "R": [6, 4, 6], "S": [0, 4, 6]}
    model = bay(columns=[], beams=[], joints=joints, supports=dict.fromkeys(joints, "fixed"))
    model["frames"] = [{"from": a, "to": b, "section": "member"} for a, b in ("PQ", "SR")]
    model["shells"] = [{"joints": list(joints), "section": "deck", "span": "Y"}]
    model["loads"] = {"S": {"shell_loads": [{"shells": "all", "pressure": 5, "projected": True}]}}
    assert solved(model).table("member_forces").where(station=0)["M3"] == approx([-10 * 36 / 12] * 2)


def test_deck_bears_on_the_rim_of_a_shell_slab():
    slabs = [
        {"outline": [[0, 0], [6, 0], [6, 2], [0, 2]], "section": "deck", "span": "Y"},
        {"outline": [[0, 2], [6, 2], [6, 4], [0, 4]], "section": "slab"},
    ]
    results = solved(bay(slabs=slabs, floors=[{}], loads={"L": {"shell_loads": [{"shells": "F1", "pressure": 5}]}}))
    assert [one(results, "base_reactions", name) for name in ("FZ", "MX")] == approx([60, 60])
    assert results.warnings == ()


@pytest.mark.parametrize(
    ("slabs", "warning"),
    [
        ([{"outline": [[0, 0], [6, 0], [6, 3.9], [0, 3.9]], "span": "Y"}], "overhangs its supports"),
        ([{"outline": BAY}, {"outline": BAY[:3]}], "both are weighed and loaded there"),
    ],
)
def test_doubtful_decks_draw_a_warning(slabs, warning):
    assert warning in solved(bay(slabs=[slab | {"section": "deck"} for slab in slabs], floors=[{}])).warnings[0]


def test_all_loads_a_floor_and_its_deck_once():
    deck = {"outline": [[0, 0], [3, 0], [3, 4], [0, 4]], "section": "deck"}
    loads = {"L": {"shell_loads": [{"shells": "all", "pressure": 5}]}}
    assert one(solved(bay(floors=[{"outline": BAY}], slabs=[deck], loads=loads)), "base_reactions", "FZ") == approx(120)


def test_semi_rigid_weight_needs_a_slab_under_all_of_it():
    floors = [{"outline": BAY, "weight": "5 kPa", "diaphragm": "semi-rigid"}]
    with pytest.raises(InputError, match="do not cover its outline"):
        solved(bay(floors=floors, slabs=[{"outline": BAY[:3], "section": "slab"}]))


def test_adjoining_cuts_add_up():
    cuts = {
        name: {"along": ends} for name, ends in zip("abc", ([[1, 0], [4, 4]], [[1, 0], [2.5, 2]], [[2.5, 2], [4, 4]]))
    }
    forces = solved(bay(slabs=[{"outline": BAY, "section": "slab"}], section_cuts=cuts)).table("section_cut_forces")
    assert forces["V3"][0] == approx(forces["V3"][1:].sum())


@pytest.mark.parametrize(("diaphragm", "count"), [("rigid", 1), ("semi-rigid", 0)])
def test_offset_beams_under_a_rigid_shell_slab_draw_a_warning(diaphragm, count):
    model = bay(floors=[{"outline": BAY, "section": "slab", "diaphragm": diaphragm}])
    model["beams"][0]["insertion"] = "top"
    assert ["too stiff" in warning for warning in solved(model).warnings] == [True] * count


def mezzanine(section, **place):
    """The bay's beams and slab again at 2 m, under a rigid roof."""
    model = bay(floors=[{"outline": BAY}], slabs=[{"outline": BAY, "section": section, **place}])
    corners = [[0, 0, 2], [6, 0, 2], [6, 4, 2], [0, 4, 2]]
    ends = zip(corners, corners[1:] + corners[:1])
    model["frames"] = [
        {"name": f"M{n}", "from": a, "to": b, "section": "member", "ends": "pinned"} for n, (a, b) in enumerate(ends)
    ]
    return model


@pytest.mark.parametrize("elevation", [2, 2.0001])
def test_deck_between_levels_loads_its_own_beams(elevation):
    results = solved(mezzanine("deck", elevation=elevation))
    forces = results.table("member_forces")
    assert [forces.where(label=label)["M3"].max() for label in ("M0", "M1")] == approx(TWO_WAY, rel=1e-6)
    assert sagging(results) == approx([0, 0], abs=1e-9)


def test_slab_between_levels_acts_as_it_would_on_one():
    between, on_level = mezzanine("slab", elevation=2), mezzanine("slab", stories="Low")
    on_level["stories"] = [{"name": "Low", "height": 2}, {"name": "Roof", "height": 1}]
    on_level["beams"][0]["stories"] = on_level["floors"][0]["stories"] = "Roof"
    ours, theirs = (solved(model).table("member_forces").where(label="M0")["M3"] for model in (between, on_level))
    assert ours == approx(theirs, abs=1e-8)
    assert ours.max() > 10


def test_slab_between_levels_is_not_held_by_the_floor_above():
    model = mezzanine("deck", elevation=2)
    model["materials"]["heavy"] = {"E": 30e6, "nu": 0.3, "unit_weight": 24}
    model["sections"]["deck"]["material"] = "heavy"
    model["mass_source"] = {"lumped": False}
    results = solved(model)
    assert results.table("centers_of_mass_and_rigidity")["Mass X"] == approx([0])
    assert len(results.periods)
    model["floors"][0]["slabs"] = ["F1"]
    with pytest.raises(InputError, match="'F1' is not on the level"):
        solved(model)


@pytest.mark.parametrize("place", [{"elevation": 2, "stories": "Roof"}, {"story": "Roof"}])
def test_slab_is_placed_one_way_only(place):
    with pytest.raises(InputError, match="'elevation'"):
        solved(mezzanine("deck", **place))

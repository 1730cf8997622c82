"""Mass and modes against closed forms."""

from itertools import permutations

import numpy as np
import pytest
from builders import I33, A, E, frame, one, solved, span, walls
from pytest import approx

from femsolver import InputError
from femsolver.output.summary import summary

GRAVITY = 9.80665


def shear_building(stories, **rest):
    """One column whose ends cannot turn, of stiffness 610 both ways, under unit masses."""
    return {
        "units": "kN, m",
        "materials": {"steel": {"E": 610, "G": 1}},
        "sections": {"post": {"material": "steel", "A": 1, "I33": 1 / 12, "I22": 1 / 12, "J": 1}},
        "stories": [{"names": f"L1..L{stories}", "height": 1}],
        "columns": [{"at": [0, 0], "section": "post"}],
        "supports": [{"at": [0, 0], "stories": "all", "support": ["RX", "RY"]}],
        "masses": [{"at": [0, 0], "mass": 1}],
        **rest,
    }


@pytest.mark.parametrize(
    ("units", "weight", "stiffness"), [("kip, in", 100, 100), ("kN, m", 444.82216, 444.82216 / 0.0254)]
)
def test_weight_becomes_mass(units, weight, stiffness):
    model = {"units": units, "joints": {"A": [0, 0, 0]}, "supports": {"A": ["UY", "UZ"]}}
    results = solved(model | {"springs": {"A": {"UX": stiffness}}, "masses": {"A": {"weight": weight}}})
    assert results.periods == approx([0.3198], abs=5e-5)


def test_a_weight_given_as_a_mass_is_refused():
    with pytest.raises(InputError, match="a force, but a mass is needed"):
        solved(shear_building(1, masses=[{"at": [0, 0], "mass": "100 kip"}]))


def test_mass_on_supports_is_in_the_total_but_not_in_the_free_mass():
    model = span(4, ("fixed", "free")) | {"loads": {}, "plane": "xz"}
    model["materials"]["steel"]["unit_weight"] = 10 * GRAVITY / (4 * A)
    results = solved(model)
    mass = dict(zip(*(results.table("mass_summary")[column] for column in ("Source", "Mass"))))
    assert mass == approx({"members": 10, "total": 10, "free in X": 5, "free in Z": 5})
    ratios = results.table("modal_participating_mass_ratios")
    assert (ratios["SumUX"][-1], ratios["SumUZ"][-1]) == approx((1, 1))
    assert results.periods == approx(2 * np.pi * np.sqrt([5 * 64 / (3 * E * I33), 5 * 4 / (E * A)]))


def test_repeated_modes_come_in_pairs_along_the_axes():
    results = solved(shear_building(2))
    assert (2 * np.pi / results.periods) ** 2 == approx([232.999, 232.999, 1597.001, 1597.001], abs=5e-4)
    ratios = results.table("modal_participating_mass_ratios")
    assert ratios["UX"] == approx([0.9472, 0, 0.0528, 0], abs=5e-5)
    assert ratios["UY"] == approx([0, 0.9472, 0, 0.0528], abs=5e-5)


def test_no_repeated_mode_is_missed_in_a_large_model():
    """Five equal chains of n masses have each w = 2 sqrt(k/m) sin((2j - 1) pi / (4n + 2)) ten times."""
    posts = [[x, 0] for x in range(5)]
    model = shear_building(40, modes=25)
    for key in ("columns", "supports", "masses"):
        model[key][0]["at"] = posts
    frequencies = 2 * np.sqrt(610) * np.sin((2 * np.repeat([1, 2, 3], 10)[:25] - 1) * np.pi / 162)
    assert 2 * np.pi / solved(model).periods == approx(frequencies, rel=1e-8)


def test_one_floor_has_three_modes_and_says_so():
    floors = [{"mass": 4, "center": [0, 0], "radius_of_gyration": 3}]
    results = solved(shear_building(1, masses=[], floors=floors))
    assert results.periods == approx(2 * np.pi * np.sqrt([36, 4 / 610, 4 / 610]))
    assert "only 3 modes, of the 12" in summary(results, None, None)


def test_model_without_mass_solves_and_says_that_it_has_no_modes():
    results = solved(span(6, ("fixed", "fixed"), {"uniform": 10}))
    assert len(results.periods) == len(results.table("modal_participating_mass_ratios")) == 0
    assert one(results, "base_reactions", "FZ") == approx(60)
    assert "no mass, so it has no modes" in summary(results, None, None)


@pytest.mark.parametrize("order", list(permutations("ABC")))
def test_floor_keeps_every_mass_under_any_numbering(order):
    places = {"A": [0, 0, 3], "B": [2, 0, 3], "C": [5, 0, 3]}
    model = frame({name: places[name] for name in order}, {}, plane="xz", stories=[{"name": "L1", "height": 3}])
    model |= {"floors": [{}], "springs": {"B": {"UX": 3}}, "masses": {name: {"mass": 1} for name in order}}
    assert solved(model).periods == approx([2 * np.pi])


def test_mode_shapes_have_unit_modal_mass():
    shapes = solved(shear_building(2)).table("mode_shapes").where(mode=1)
    golden = (1 + 5**0.5) / 2
    assert shapes["UX"] == approx(np.array([golden, 1, 0]) / np.hypot(golden, 1))


@pytest.mark.parametrize("mesh", ["panel", "auto", [3, 5]])
def test_wall_mass_goes_half_to_each_level(mesh):
    model = walls(2, {"along": [[0, 0], [100, 0]]}, mesh=mesh, plane="xz")
    model["materials"]["concrete"]["unit_weight"] = "150 pcf"
    story = 0.15 * 100 * 120 * 12 / 1728 / (GRAVITY / 0.0254)
    floors = solved(model).table("centers_of_mass_and_rigidity")
    assert floors["Mass X"] == approx([story / 2, story])
    assert floors["XCM"] == approx([50, 50])

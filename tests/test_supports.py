"""Inclined supports, line and area springs, settlements and temperatures, against closed forms."""

import numpy as np
import pytest
from builders import I33, A, E, at_joints, one, roof, solved, span, walls
from pytest import approx

from femsolver import InputError

ROLLER = {"support": ["UZ"], "rotate": {"Y": -45}}  # it pushes up and to the left


def reactions(results):
    table = results.table("joint_reactions")
    return np.column_stack([table["FX"], table["FZ"]])


def test_load_along_the_beam_at_an_inclined_roller_goes_to_the_pin():
    results = solved(span(5, ("pinned", ROLLER)) | {"plane": "xz", "loads": at_joints({"joint": "B", "FX": 10})})
    assert reactions(results) == approx(np.array([[-10, 0], [0, 0]]), abs=1e-9)
    assert [one(results, "joint_displacements", name, label="B") for name in ("UX", "UZ")] == approx([50 / (E * A)] * 2)


def test_inclined_roller_reacts_along_its_normal():
    results = solved(span(6, ("pinned", ROLLER), {"uniform": 10}) | {"plane": "xz"})
    assert reactions(results) == approx(np.array([[30, 30], [-30, 30]]))


def test_inclined_spring():
    model = span(6, ("pinned", "free"), {"uniform": 10}) | {"springs": {"B": {"UZ": 5e3, "rotate": {"Y": -45}}}}
    assert reactions(solved(model | {"plane": "xz"})) == approx(np.array([[30, 30], [-30, 30]]))


def test_support_cannot_be_turned_out_of_the_plane():
    with pytest.raises(InputError, match="out of the model's plane"):
        solved(span(6, ("pinned", {"support": ["UZ"], "rotate": {"X": 10}})) | {"plane": "xz"})


@pytest.mark.parametrize("key", ["UZ", "U2"])
def test_long_beam_on_an_elastic_foundation(key):
    """Hetenyi: under the load, w = P b / 2k and M = P / 4b, with b^4 = k / 4 EI."""
    model = span(40, (["UX"], "free"), {"point": 100, "at": 20}) | {"springs": [{"members": "AB", key: 2000}]}
    results, beta = solved(model | {"plane": "xz"}), (2000 / (4 * E * I33)) ** 0.25
    assert results.table("joint_displacements")["UZ"].min() == approx(-100 * beta / 4000, rel=1e-3)
    assert results.table("member_forces")["M3"].max() == approx(100 / (4 * beta), rel=2e-3)


@pytest.mark.parametrize("key", ["UZ", "U3"])
def test_mat_on_area_springs(key):
    """Westergaard: under an interior load, w = P / (8 sqrt(k D))."""
    model = walls(1, walls=[], floors=[], loads=at_joints({"joint": [0, 0, 0], "FZ": -100}))
    outline = [[-600, -600], [600, -600], [600, 600], [-600, 600]]
    model["slabs"] = [{"stories": "Base", "outline": outline, "section": "wall", "mesh": 30}]
    results = solved(model | {"springs": [{"shells": "slabs", key: 0.002}]})
    rigidity = 3000 * 12**3 / (12 * 0.96)
    assert one(results, "joint_displacements", "UZ", label="0,0") == approx(
        -100 / (8 * (0.002 * rigidity) ** 0.5), rel=0.01
    )


@pytest.mark.parametrize("mesh", ["panel", "auto", "fine"])
def test_wall_rocks_on_springs_at_its_ends(mesh):
    model = walls(
        1, {"along": [[0, 0], [240, 0]]}, plane="xz", mesh=mesh, springs=[{"at": [[0, 0], [240, 0]], "UZ": 100}]
    )
    results = solved(model)
    assert reactions(results)[:, 1].max() == approx(50)
    assert roof(results) == approx(120 * 12000 / (2 * 100 * 120**2), rel=0.06)


def test_wall_rocks_on_a_line_spring():
    model = walls(1, {"along": [[0, 0], [240, 0]]}, plane="xz", springs=[{"along": [[0, 0], [240, 0]], "UZ": 0.5}])
    assert roof(solved(model)) == approx(120 * 12000 / (0.5 * 240**3 / 12), rel=0.02)


def test_wall_settles_whole():
    settle = {"S": {"displacements": [{"at": [[0, 0], [240, 0]], "UZ": -1}]}}
    results = solved(walls(2, {"along": [[0, 0], [240, 0]]}, plane="xz", loads=settle))
    assert results.table("joint_displacements")["UZ"] == approx(-1)
    assert np.abs(reactions(results)).max() < 1e-7


def heated(supports, load, **keys):
    model = span(4, supports, load, **keys)
    model["materials"]["steel"]["alpha"] = 1.2e-5
    return solved(model)


def test_temperature_change():
    assert heated(("fixed", "fixed"), {"temperature": 30}).table("member_forces")["P"] == approx(-E * A * 3.6e-4)
    free = heated(("fixed", "free"), {"temperature": 30})
    assert one(free, "joint_displacements", "UX", label="B") == approx(4 * 3.6e-4)
    assert free.table("member_forces")["P"] == approx(0, abs=1e-9)


def test_temperature_gradient():
    """A warmer top curls a cantilever down by a g L^2 / 2. Held at both ends it sags under M = EI a g."""
    curvature, load = 1.2e-5 * 50, {"temperature_gradient": 50}
    assert one(heated(("fixed", "free"), load), "joint_displacements", "UZ", label="B") == approx(-curvature * 8)
    assert heated(("fixed", "fixed"), load).table("member_forces")["M3"] == approx(E * I33 * curvature)
    propped = heated(("fixed", "fixed"), load, releases={"end": ["M3"]})
    assert propped.table("member_forces")["M3"] == approx(np.array([1.5, 0.75, 0]) * E * I33 * curvature)
    sideways = heated(("fixed", "free"), load | {"direction": 3})
    assert one(sideways, "joint_displacements", "UY", label="B") == approx(curvature * 8)

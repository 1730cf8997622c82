"""Offsets, partial fixity, links and shapes against closed forms."""

import numpy as np
import pytest
from builders import I22, I33, A, E, G, J, at_joints, frame, one, solved, span
from pytest import approx

import femsolver
from femsolver import InputError
from femsolver.units import INCH

CANTILEVER, FIXED = ("fixed", "free"), ("fixed", "fixed")


def portal(**rest):
    """Columns 0.6 deep along X and 0.3 wide, and beams 0.8 deep both ways from one of them."""
    return {
        "units": "kN, m",
        "materials": {"concrete": {"E": 30e6, "nu": 0.2, "unit_weight": 25}},
        "sections": {
            "column": {"material": "concrete", "shape": "rectangle", "depth": 0.6, "width": 0.3},
            "beam": {"material": "concrete", "shape": "rectangle", "depth": 0.8, "width": 0.25},
        },
        "stories": [{"name": "Roof", "height": 4}],
        "columns": [{"at": [[0, 0], [6, 0], [0, 5]], "section": "column"}],
        "beams": [{"along": [[6, 0], [0, 0], [0, 5]], "section": "beam"}],
        "loads": {"D": {"self_weight": 1}},
        **rest,
    }


def test_automatic_offsets_come_from_the_members_met():
    results = solved(portal(end_offsets="auto"))
    for label, clear in (("6,0:0,0", [0.3, 5.7]), ("0,0:0,5", [0.15, 4.85]), ("0,0", [0, 3.2])):
        assert results.table("member_forces").where(label=label)["Station"][[0, -1]] == approx(clear)
    assert one(results, "base_reactions", "FZ") == approx(25 * (3 * 4 * 0.18 + 0.2 * (5.4 + 4.7)))


def test_offsets_stiffen_only_by_their_rigid_zone():
    def sway(**keys):
        loads = at_joints({"at": [0, 0], "FX": 100})
        return one(solved(portal(loads=loads, **keys)), "joint_displacements", "UX", story="Roof", label="0,0")

    assert sway(end_offsets="auto") == approx(sway(), rel=1e-12)
    assert sway(end_offsets="auto", rigid_zone=1) < sway(end_offsets="auto", rigid_zone=0.5) < 0.9 * sway()


def test_rigid_zone_may_run_past_a_joint():
    model = span(4, CANTILEVER, end_offsets=[1, 0], rigid_zone=1, divisions=8)
    results = solved(model | {"loads": at_joints({"joint": "B", "FZ": -6})})
    assert one(results, "joint_displacements", "UZ", label="B") == approx(-6 * 27 / (3 * E * I33), rel=0.005)


@pytest.mark.parametrize(
    ("keys", "up", "across"),
    [
        ({"insertion": "top"}, -0.2, 0),
        ({"insertion": 1}, 0.2, -0.1),
        ({"insertion": "top right", "joint_offsets": [0, 0, 0.5]}, 0.3, 0.1),
    ],
)
def test_offset_member_is_loaded_eccentrically(keys, up, across):
    """A pull P on the joint bends a member whose centroid is `up` along axis 2 and `across` along axis 3."""
    model = span(3, CANTILEVER, **keys) | {"loads": at_joints({"joint": "B", "FX": 50})}
    model["sections"]["beam"] |= {"depth": 0.4, "width": 0.2}
    results = solved(model)
    forces = results.table("member_forces")
    assert (forces["M3"][0], forces["M2"][0]) == approx((50 * up, 50 * across))
    stretch = 50 * 3 / E * (1 / A + up**2 / I33 + across**2 / I22)
    assert one(results, "joint_displacements", "UX", label="B") == approx(stretch)


def test_joint_offsets_shorten_the_member_and_carry_its_load_to_the_joints():
    model = span(6, FIXED, {"uniform": 10}, joint_offsets={"start": [1, 0.5, 0], "end": [-1, 0.5, 0]})
    results = solved(model)
    assert results.table("member_forces")["M3"] == approx(np.array([-2, 1, -2]) * 160 / 24)
    assert results.table("joint_reactions")["MY"] == approx([-160 / 12 - 20, 160 / 12 + 20])
    assert results.table("joint_reactions")["MX"] == approx([10, 10])


@pytest.mark.parametrize("spring", [0, 500, 1e4, 1e12])
def test_partial_fixity(spring):
    """The end moment is w L^2 / 12 times k / (k + 2 EI / L)."""
    results = solved(span(6, FIXED, {"uniform": 10}, end_springs={"start": {"M3": spring}, "end": {"M3": spring}}))
    moment = 30 * spring / (spring + 2 * E * I33 / 6)
    assert results.table("member_forces")["M3"] == approx([-moment, 45 - moment, -moment])


def test_end_springs_add_their_flexibility():
    springs = {"P": 1e5, "V2": 2e3, "V3": 3e3, "T": 400, "M2": 5e3, "M3": 6e3}
    model = span(2, CANTILEVER, end_springs={"start": springs})
    tip = solved(model | {"loads": at_joints({"joint": "B", "FX": 1, "FY": 1, "FZ": 1, "MX": 1})})
    found = [one(tip, "joint_displacements", name, label="B") for name in ("UX", "UY", "UZ", "RX")]
    bending = 8 / (3 * E * I22) + 1 / 3e3 + 4 / 5e3, 8 / (3 * E * I33) + 1 / 2e3 + 4 / 6e3
    assert found == approx([2 / (E * A) + 1e-5, *bending, 2 / (G * J) + 1 / 400])


def test_axial_load_is_shared_by_flexibility():
    results = solved(span(4, FIXED, {"point": 9, "at": 2, "direction": 1}, end_springs={"end": {"P": E * A / 2}}))
    assert results.table("joint_reactions")["FX"] == approx([-6, -3])


@pytest.mark.parametrize(("keys", "arm"), [({}, 1), ({"shear_at": 0}, 0)])
def test_link(keys, arm):
    link = {"from": "A", "to": "B", "U1": 100, "U2": 200, "U3": 300, "R1": 40, "R2": 50, "R3": 60, **keys}
    model = frame({"A": [0, 0, 0], "B": [2, 0, 0]}, {}, links=[link], supports={"A": "fixed"})
    results = solved(model | {"loads": at_joints({"joint": "B", "FX": 0.1, "FY": 0.2, "FZ": 0.3})})
    found = [one(results, "joint_displacements", name, label="B") for name in ("UX", "UY", "UZ")]
    assert found == approx([0.1 / 100, 0.2 * (1 / 300 + arm / 50), 0.3 * (1 / 200 + arm / 60)])
    assert results.table("member_forces").where(type="Link")["M3"] == approx([0.6, 0])


def section(**keys):
    description = frame({"A": [0, 0, 0], "B": [9, 0, 0]}, {"AB": {}}, units="kip, in")
    description["materials"] = {
        "steel": {"E": 29000, "nu": 0.3, "unit_weight": "490 pcf"},
        "concrete": {"E": 2900, "nu": 0.3, "unit_weight": "150 pcf"},
    }
    description["sections"] = {"beam": {"material": "steel", **keys}}
    return femsolver.build(description).members[0].section


@pytest.mark.parametrize(
    ("name", "keys", "centroid"),
    [
        # The centroids are those of the AISC Manual: its x and y bar, from the middle of the section.
        ("L6X4X1/2", {"shape": "angle", "depth": 6, "width": 4, "thickness": 0.5}, (1.98 - 3, 0.981 - 2)),
        ("2L4X4X1/2X3/8", {"shape": "double_angle", "depth": 4, "width": 4, "thickness": 0.5, "gap": 0.375}, (0.82, 0)),
        ("WT7X45", {"shape": "tee", "depth": 7.01, "width": 14.5, "tf": 0.71, "tw": 0.44}, (3.505 - 1.09, 0)),
    ],
)
def test_shapes_from_dimensions_are_near_the_rolled_ones(name, keys, centroid):
    rolled, built = section(shape=name).profile, section(**keys).profile
    assert built[:3] == approx(rolled[:3], rel=0.02)
    for profile in (rolled, built):
        assert np.array(profile.centroid) / INCH == approx(centroid, abs=0.03)


def test_channel_is_a_rectangle_less_another():
    profile = section(shape="channel", depth=10, width=4, tf=1, tw=0.5).profile
    across = -28 * 0.25 / 12
    weak = 10 * 64 / 12 - 8 * 3.5**3 / 12 - 28 * 0.25**2 - 12 * across**2
    assert np.array(profile[:3]) / [INCH**2, INCH**4, INCH**4] == approx([12, (4000 - 3.5 * 512) / 12, weak])
    assert profile.centroid == approx((0, across * INCH))


def test_filled_tube_is_transformed_and_weighs_both():
    filled = section(shape="tube", depth=10, width=10, thickness=1, fill="concrete")
    assert approx((42.4, (10**4 - 0.9 * 8**4) / 12)) == (filled.profile.A / INCH**2, filled.profile.I33 / INCH**4)
    pounds_per_inch = filled.material.unit_weight * filled.profile.A * INCH / 4.4482216
    assert pounds_per_inch == approx((36 * 490 + 64 * 150) / 1728)
    assert approx(17.2 + 0.1 * 9.07**2) == section(shape="HSS10X10X1/2", fill="concrete").profile.A / INCH**2
    with pytest.raises(InputError, match="can be filled"):
        section(shape="W14X90", fill="concrete")

"""Members against closed forms: statics, and the beam tables of any text on structural analysis."""

import numpy as np
import pytest
from builders import I22, I33, A, E, G, J, at_joints, frame, one, solved, span
from pytest import approx

FIXED = ("fixed", "fixed")
SIMPLE = (["UX", "UY", "UZ", "RX"], ["UY", "UZ"])
CANTILEVER = ("fixed", "free")


def forces(results, column, **where):
    return results.table("member_forces").where(**where)[column]


def reactions(results, column):
    return results.table("joint_reactions")[column]


@pytest.mark.parametrize(("angle", "deflection", "moment"), [(0, 0.1988, "M3"), (90, 0.5487, "M2")])
def test_turned_column_bends_about_its_weak_axis(angle, deflection, moment):
    model = frame({"A": [0, 0, 0], "B": [0, 0, 120]}, {"AB": {"angle": angle}}, supports={"A": "fixed"})
    model |= {"units": "kip, in", "materials": {"steel": {"E": 29000, "nu": 0.3}}}
    model["sections"]["beam"] |= {"A": 26.5, "I33": 999, "I22": 362, "J": 4}
    results = solved(model | {"loads": at_joints({"joint": "B", "FX": 10})})
    assert one(results, "joint_displacements", "UX", label="B") == approx(deflection, abs=5e-5)
    assert abs(forces(results, moment)[0]) == approx(1200)


def test_cantilever_with_shear_deformation_in_every_direction():
    model = span(2, CANTILEVER, section="deep") | {
        "loads": at_joints({"joint": "B", "FX": 5, "FY": 7, "FZ": 11, "MX": 3})
    }
    results = solved(model)
    tip = results.table("joint_displacements").where(label="B")
    assert tip["UX"] == approx(5 * 2 / (E * A))
    assert tip["UY"] == approx(7 * (8 / (3 * E * I22) + 2 / (G * 3e-4)))
    assert tip["UZ"] == approx(11 * (8 / (3 * E * I33) + 2 / (G * 2e-4)))
    assert tip["RX"] == approx(3 * 2 / (G * J))
    # Axis 2 is +Z and axis 3 is -Y; a positive moment compresses the positive face.
    assert [forces(results, name)[0] for name in ("P", "V2", "V3", "T", "M2", "M3")] == approx([5, 11, -7, 3, -14, 22])


@pytest.mark.parametrize(("direction", "shear", "moment"), [(2, "V2", "M3"), (3, "V3", "M2")])
def test_shear_is_minus_the_slope_of_the_moment(direction, shear, moment):
    load = {"trapezoidal": [4, 9], "from": 1, "to": 4, "direction": direction}
    table = solved(span(6, FIXED, load, stations=601)).table("member_forces")
    assert np.gradient(table[moment], table["Station"]) == approx(-table[shear], abs=0.03)
    assert np.ptp(table[shear]) == approx(19.5)


@pytest.mark.parametrize(
    ("load", "reaction", "moment"),
    [({"point": 10, "at": "50%"}, 5, 10), ({"uniform": 1}, 2.5, 2.5), ({"uniform": 1, "projected": True}, 2, 2)],
)
def test_vertical_loads_on_a_rafter(load, reaction, moment):
    results = solved(span(4, ("pinned", ["UZ"]), load) | {"joints": {"A": [0, 0, 0], "B": [4, 0, 3]}, "plane": "xz"})
    assert reactions(results, "FZ") == approx([reaction] * 2)
    assert forces(results, "M3").max() == approx(moment)


def test_released_end_carries_no_moment_and_the_span_maximum_is_found():
    results = solved(span(6, FIXED, {"uniform": 10}, releases={"start": ["M3"]}))
    assert forces(results, "Station") == approx([0, 2.25, 3, 6])
    assert forces(results, "M3") == approx([0, 9 * 10 * 36 / 128, 22.5, -45])
    assert forces(results, "V2")[[0, -1]] == approx([-22.5, 37.5])


def test_both_ends_released():
    results = solved(span(10, FIXED, {"point": 100, "at": 2}, ends="pinned"))
    assert reactions(results, "FZ") == approx([80, 20])
    assert reactions(results, "MY") == approx([0, 0])
    assert forces(results, "M3").max() == approx(160)


@pytest.mark.parametrize("hinge", [{"AB": {"releases": {"end": ["M3"]}}}, {"BC": {"releases": {"start": ["M3"]}}}])
def test_central_hinge_is_symmetric(hinge):
    joints = {"A": [0, 0, 0], "B": [5, 0, 0], "C": [10, 0, 0]}
    loads = {"L": {"member_loads": [{"members": "all", "uniform": 9}]}}
    results = solved(frame(joints, {"AB": {}, "BC": {}} | hinge, supports={"A": "fixed", "C": "fixed"}, loads=loads))
    assert reactions(results, "FZ") == approx([45, 45])
    assert reactions(results, "MY") == approx([-112.5, 112.5])
    assert one(results, "joint_displacements", "UZ", label="B") == approx(-9 * 5**4 / (8 * 8000))


@pytest.mark.parametrize("at", [0, 1, 2.5, 5])
def test_couple_in_the_span(at):
    results = solved(span(5, SIMPLE, {"couple": 10, "at": at, "direction": "Y"}))
    assert reactions(results, "FZ") == approx([-2, 2])


def test_distributed_axial_load():
    results = solved(span(5, FIXED, {"uniform": 10, "direction": 1}))
    assert reactions(results, "FX") == approx([-25, -25])
    assert forces(results, "P") == approx([25, 0, -25])


def test_reactions_hold_the_fixed_end_forces_without_a_free_freedom():
    results = solved(span(6, FIXED, {"uniform": 10}))
    assert reactions(results, "FZ") == approx([30, 30])
    assert reactions(results, "MY") == approx([-30, 30])


def test_triangular_load_peaks_at_the_third_root():
    table = solved(span(6, SIMPLE, {"trapezoidal": [0, 9]})).table("member_forces")
    peak = table["M3"].argmax()
    assert (table["Station"][peak], table["M3"][peak]) == approx((6 / 3**0.5, 9 * 36 / (9 * 3**0.5)))


def test_propped_cantilever_with_shear_deformation():
    """The prop's force cancels the tip's deflection, w L^4 / 8 EI + w L^2 / 2 G As."""
    results = solved(span(2, ("fixed", ["UZ"]), {"uniform": 10}, section="deep"))
    sag, per_force = 10 * (16 / (8 * E * I33) + 4 / (2 * G * 2e-4)), 8 / (3 * E * I33) + 2 / (G * 2e-4)
    assert reactions(results, "FZ")[1] == approx(sag / per_force)


def test_load_on_a_support_appears_whole_in_its_reaction():
    results = solved(span(6, FIXED) | {"loads": at_joints({"joint": "A", "FZ": -7, "MX": 2})})
    assert (reactions(results, "FZ")[0], reactions(results, "MX")[0]) == approx((7, -2))


def test_modifiers_of_section_and_member_multiply():
    model = span(3, CANTILEVER, {"uniform": 4}, modifiers={"I33": 0.5})
    model["sections"]["beam"]["modifiers"] = {"I33": 0.7}
    assert one(solved(model), "joint_displacements", "UZ", label="B") == approx(-4 * 81 / (8 * E * I33 * 0.35))


def test_self_weight():
    model = span(4, CANTILEVER) | {"loads": {"D": {"self_weight": 1.2}}}
    model["materials"]["steel"]["unit_weight"] = 77
    assert forces(solved(model), "M3")[0] == approx(-1.2 * 77 * A * 16 / 2)


def test_rigid_end_zone_shortens_the_flexible_length_and_the_reported_one():
    model = span(4, CANTILEVER, end_offsets=[1, 0], rigid_zone=0.5) | {"loads": at_joints({"joint": "B", "FZ": -6})}
    results = solved(model)
    assert one(results, "joint_displacements", "UZ", label="B") == approx(-6 * 3.5**3 / (3 * E * I33))
    assert (forces(results, "Station")[0], forces(results, "M3")[0]) == approx((1, -18))


def test_spring_shares_the_load_and_reports_its_reaction():
    stiffness = 3 * E * I33 / 27
    model = span(3, CANTILEVER) | {"springs": {"B": {"UZ": stiffness}}, "loads": at_joints({"joint": "B", "FZ": -8})}
    assert reactions(solved(model), "FZ") == approx([4, 4])


def test_settlement():
    model = span(4, FIXED) | {"loads": {"S": {"displacements": [{"joint": "B", "UZ": "-10 mm"}]}}}
    assert forces(solved(model), "M3")[[0, -1]] == approx(np.array([-1, 1]) * 6 * E * I33 * 0.01 / 16)


def test_combination_keeps_its_curvature_and_the_envelope_names_what_governs():
    model = span(6, SIMPLE, stations=5)
    model["loads"] = {n: {"member_loads": [{"members": "AB", "uniform": w}]} for n, w in zip("DLW", (10, 5, -20))}
    results = solved(model | {"combinations": {"gravity": {"D": 1.2, "L": 1.6}, "uplift": {"D": 0.9, "W": 1}}})
    assert forces(results, "M3", output_case="gravity") == approx([0, 67.5, 90, 67.5, 0])
    envelope = results.table("member_force_envelopes")
    assert envelope["M3"] == approx([90, -49.5])
    assert envelope["M3 Case"].tolist() == ["gravity", "uplift"]
    assert envelope["M3 Station"] == approx([3, 3])

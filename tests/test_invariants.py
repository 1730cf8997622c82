"""What must not change when a whole model is turned, renumbered or put in other units; and reciprocity."""

import numpy as np
import pytest
from builders import MODELS, frame, one, solved, walls
from pytest import approx
from scipy.spatial.transform import Rotation

import femsolver

FORCES = ("P", "V2", "V3", "T", "M2", "M3")
MOTIONS = ("UX", "UY", "UZ", "RX", "RY", "RZ")
ACTIONS = ("FX", "FY", "FZ", "MX", "MY", "MZ")
POINTS = np.array([[0, 0, 0], [5, 0, 0], [1, 4, 0], [0.5, 0.2, 3], [4, 1, 3.5], [2, 3, 4]], dtype=float)
MEMBERS = {"AD": {}, "BE": {"section": "deep"}, "CF": {}, "DE": {"releases": {"end": ["M3"]}}, "EF": {}, "FD": {}}


def columns(table, names):
    return np.column_stack([table[name] for name in names])


def default_axes(along):
    """ETABS's rule for a member that is not vertical: axis 2 lies in the vertical plane, upward."""
    third = np.cross(along, [0, 0, 1])
    second = np.cross(third, along)
    return second / np.linalg.norm(second), third / np.linalg.norm(third)


def space_frame(turn):
    """Members and a shell with loads on joints and spans, turned as a whole, each section with it."""
    place = dict(zip("ABCDEF", POINTS))
    members = {}
    for name, keys in MEMBERS.items():
        along = place[name[1]] - place[name[0]]
        cosine, sine = np.array(default_axes(turn @ along)) @ turn @ default_axes(along)[0]
        members[name] = {**keys, "angle": 25 + np.degrees(np.arctan2(sine, cosine))}
    on_spans = [
        {"members": "DE", "trapezoidal": [3, 8], "from": 0.5, "direction": 2},
        {"members": "BE", "point": 9, "at": 1, "direction": 3},
        {"members": "EF", "couple": 4, "at": "30%", "direction": 1},
    ]
    at_joint = {"joint": "F", **dict(zip(ACTIONS, [*turn @ [10, -4, 6], *turn @ [1, 2, -3]]))}
    model = frame(
        {name: (turn @ point).tolist() for name, point in place.items()},
        members,
        shells=[{"name": "roof", "joints": list("DEF"), "section": "plate", "mesh": [3, 3]}],
        supports=dict.fromkeys("ABC", "fixed"),
        masses={name: {"mass": 2} for name in "DEF"},
        loads={"L": {"member_loads": on_spans, "joint_loads": [at_joint]}},
    )
    model["sections"]["plate"] = {"material": "steel", "thickness": 0.02, "type": "thick"}
    return model


@pytest.mark.parametrize("seed", range(3))
def test_any_rotation_leaves_local_forces_and_periods(seed):
    turn = Rotation.from_rotvec(np.random.default_rng(seed).normal(size=3)).as_matrix()
    upright, turned = solved(space_frame(np.eye(3))), solved(space_frame(turn))
    expected = columns(upright.table("member_forces"), FORCES)
    assert columns(turned.table("member_forces"), FORCES) == approx(expected, abs=1e-7)
    assert turned.periods == approx(upright.periods, rel=1e-8)
    before, after = (columns(r.table("joint_displacements").where(label="F"), MOTIONS[:3]) for r in (upright, turned))
    assert after == approx(before @ turn.T, rel=1e-8)


def test_reciprocity():
    """Maxwell and Betti: the flexibility between two joints is symmetric."""
    pairs = [(joint, k) for joint in "DF" for k in range(6)]
    loads = {f"{joint}{k}": {"joint_loads": [{"joint": joint, ACTIONS[k]: 1}]} for joint, k in pairs}
    table = solved(space_frame(np.eye(3)) | {"loads": loads}).table("joint_displacements")
    flexibility = np.array([table.where(label=joint)[MOTIONS[k]] for joint, k in pairs])
    assert flexibility == approx(flexibility.T, abs=1e-10 * flexibility.max())
    assert np.linalg.eigvalsh(flexibility).min() > 0


def core_and_frame(degrees=0.0, reverse=False):
    """A channel core with a door, and beams from it to two columns; turned in plan about the origin."""
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))

    def plan(*points):
        return [[cosine * x - sine * y, sine * x + cosine * y] for x, y in points]

    door = {"start": 60, "width": 48, "height": 84, "spandrel": "S"}
    parts = {
        "walls": [
            {"along": plan((0, 100), (0, 0)), "section": "wall", "pier": "flange"},
            {"along": plan((0, 0), (200, 0)), "section": "wall", "pier": "web", "openings": [door]},
            {"along": plan((200, 0), (200, 100)), "section": "wall"},
        ],
        "columns": [{"at": plan(p), "section": "beam", "angle": degrees, "name": str(p)} for p in ((400, 0), (0, 300))],
        "beams": [
            {"along": plan((200, 0), (400, 0)), "section": "beam", "name": "east"},
            {"along": plan((0, 100), (0, 300)), "section": "beam", "name": "north"},
        ],
    }
    push = {"FX": 50 * cosine, "FY": 50 * sine}
    return walls(2) | {
        **{key: items[::-1] if reverse else items for key, items in parts.items()},
        "floors": [{"outline": plan((0, 0), (400, 0), (400, 300), (0, 300)), "weight": "150 psf"}],
        "loads": {"L": {"story_forces": [push], "member_loads": [{"members": "beams", "uniform": 0.2}]}},
    }


def sorted_rows(results, table, key):
    found = results.table(table)
    return columns(found, FORCES)[np.argsort(found[key], kind="stable")]


@pytest.mark.parametrize(("degrees", "reverse"), [(37, False), (0, True)])
def test_a_building_turned_in_plan_or_listed_in_another_order(degrees, reverse):
    first, second = solved(core_and_frame()), solved(core_and_frame(degrees, reverse))
    assert second.periods == approx(first.periods, rel=1e-7)
    for table, key in (("member_forces", "Label"), ("spandrel_forces", "Spandrel")):
        assert sorted_rows(second, table, key) == approx(sorted_rows(first, table, key), abs=1e-4)
    # A pier's axis 2 points towards +X, so turning the building may reverse it.
    before, after = (np.abs(sorted_rows(results, "pier_forces", "Pier")) for results in (first, second))
    assert after == approx(before, abs=1e-4)


def test_one_model_in_us_and_si_units():
    def cantilever(units, height, modulus, area, inertia, weight, force):
        return {
            "units": units,
            "plane": "xz",
            "materials": {"steel": {"E": modulus}},
            "sections": {"post": {"material": "steel", "A": area, "I33": inertia}},
            "stories": [{"name": "Roof", "height": height}],
            "columns": [{"at": [0, 0], "section": "post"}],
            "floors": [{"weight": weight, "center": [0, 0]}],
            "loads": {"L": {"story_forces": [{"FX": force}]}},
        }

    kip, inch = 4.4482216152605, 0.0254
    us = solved(cantilever("kip, in", 120, 29000, 26.5, 999, 100, 10))
    in_si = 120 * inch, 29000 * kip / inch**2, 26.5 * inch**2, 999 * inch**4, 100 * kip, 10 * kip
    si = solved(cantilever("kN, m", *in_si))
    stiffness = 3 * 29000 * 999 / 120**3
    assert us.periods == approx([2 * np.pi * np.sqrt(100 / (9.80665 / inch) / stiffness)])
    assert one(si, "diaphragm_center_of_mass_displacements", "UX") == approx(10 / stiffness * inch)
    for name in us.table_names:
        ours, converted = us.table(name), si.table(name, units="kip, in")
        assert converted.units == ours.units
        for column in (column for column in ours.columns if ours[column].dtype == float):
            assert converted[column] == approx(ours[column], abs=1e-9, nan_ok=True), (name, column)


def test_solving_and_varying_leave_the_model_as_it_was():
    model = femsolver.load(MODELS / "portal.yaml")
    before = femsolver.solve(model).periods
    stiffer = femsolver.vary(model, {"materials": {"steel": {"E": "800 GPa"}}})
    assert femsolver.solve(stiffer).periods == approx(before / 2)
    assert model == femsolver.load(MODELS / "portal.yaml")

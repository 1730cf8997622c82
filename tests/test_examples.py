"""The shipped models. Figures for the office, the portal and the tower are OpenSeesPy 3.7.1's; those for the wall are
from CSI's ETABS verification Example 15a."""

import numpy as np
import pytest
from builders import MODELS, one, roof
from pytest import approx

import femsolver


@pytest.fixture(scope="module")
def office():
    return femsolver.solve(femsolver.load(MODELS / "braced-office.yaml"))


def close(expected):
    return approx(np.array(expected), rel=1e-5, abs=1e-12)


def from_l2_up(table, *columns):
    return np.column_stack([table[column] for column in columns])[::-1]


def test_office_periods(office):
    assert office.periods == close([0.5587684, 0.4542446, 0.2584641, 0.1913254, 0.1515653, 0.1110692])


def test_office_centres_of_rigidity(office):
    expected = [[353.4788, 577.7159], [367.5186, 562.9965], [385.811, 552.5118], [403.7684, 541.1804]]
    assert from_l2_up(office.table("centers_of_mass_and_rigidity"), "XCR", "YCR") == close(expected)


FLOORS = {
    "WX": [
        [0.0610622, 0.006652119, 3.982307e-05],
        [0.1008187, 0.01027245, 6.544573e-05],
        [0.1299264, 0.01245717, 8.441183e-05],
        [0.1436559, 0.008985744, 9.593782e-05],
    ],
    "EY": [
        [0.01180562, 0.07875948, 4.133885e-05],
        [0.01924594, 0.1523365, 7.037166e-05],
        [0.02423431, 0.2162045, 8.963075e-05],
        [0.02274142, 0.2560183, 9.607115e-05],
    ],
}


@pytest.mark.parametrize(("case", "wind", "seismic"), [("WX", 1, 0), ("EY", 0, 1), ("WX+EY", 0.3, 1)])
def test_office_floor_displacements(office, case, wind, seismic):
    table = office.table("diaphragm_center_of_mass_displacements", case)
    expected = wind * np.array(FLOORS["WX"]) + seismic * np.array(FLOORS["EY"])
    assert from_l2_up(table, "UX", "UY", "RZ") == close(expected)


@pytest.mark.parametrize(
    ("case", "direction", "drifts"),
    [
        ("WX", "X", [0.0004056062, 0.0003041235, 0.0002230611, 0.0001323147]),
        ("WX", "Y", [0.0001531068, 0.0001094374, 7.783287e-05, 4.421099e-05]),
        ("EY", "X", [0.0001344849, 0.0001035267, 6.901346e-05, 2.498587e-05]),
        ("EY", "Y", [0.0005581243, 0.0005693539, 0.0004742248, 0.0003046038]),
    ],
)
def test_office_drifts(office, case, direction, drifts):
    assert office.table("story_drifts", case).where(direction=direction)["Drift"][::-1] == close(drifts)


@pytest.mark.parametrize(
    ("label", "wind", "seismic"),
    [
        ("A-1", -10.26412, 68.82774),
        ("B-1", -0.4214509, 0.6757093),
        ("C-1", 0.623029, 0.07568224),
        ("D-1", -2.318106, -0.6896005),
        ("A-2", 12.27975, -68.88658),
        ("D-2", 7.870284, 47.12463),
        ("A-3", 0, 0),
        ("B-3", 27.81412, -0.8535775),
        ("C-3", -27.81412, 0.8535775),
        ("D-3", -16.84342, -78.95584),
    ],
)
def test_office_column_forces(office, label, wind, seismic):
    feet = office.table("member_forces", ["WX", "EY"]).where(story="L2", label=label, station=0)
    assert feet["P"] == close([wind, seismic])


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ("DEAD", [0.001338725, 13.80696, -33.31234, -41.55206, 0, 33.89333, 12.64]),
        ("SWAY", [0.002375496, 25.78497, 4.703967, 0.7839944, -25, -15.08692, -9.47847]),
    ],
)
def test_portal(case, expected):
    results = femsolver.solve(femsolver.load(MODELS / "portal.yaml"))
    found = [
        one(results, "joint_displacements", "UX", label="B", output_case=case),
        one(results, "member_forces", "P", label="tie", station=0, output_case=case),
        *(one(results, "member_forces", f, label="girder", station=0, output_case=case) for f in ("M3", "V2")),
        *(one(results, "joint_reactions", f, label="A", output_case=case) for f in ("FX", "FZ", "MY")),
    ]
    assert found == close(expected)
    assert results.periods == close([0.2108191, 0.02836822, 0.02817325, 0.02439783])


@pytest.mark.parametrize(("mesh", "expected", "within"), [("auto", 0.1031, 0.015), ("panel", 0.0986, 0.001)])
def test_shear_wall(mesh, expected, within):
    results = femsolver.solve(femsolver.vary(femsolver.load(MODELS / "shear-wall.yaml"), {"mesh": mesh}))
    assert roof(results) == approx(expected, rel=within)
    base = results.table("pier_forces").where(story="L1", pier="P1", location="Bottom")
    assert [base["V2"][0], base["M3"][0]] == approx([100, 72000], rel=1e-9)


def test_tower():
    results = femsolver.solve(femsolver.load(MODELS / "tower-40.yaml"))
    assert results.periods[0] == approx(4.446, rel=0.02)
    corner = one(results, "joint_displacements", "UX", story="L40", label="A-1", output_case="WX")
    assert corner == approx(1.305, rel=0.02)

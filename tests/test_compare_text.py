"""Reference tables against targets. The beam's figures are those of statics and of P L^3 / 48 E I."""

import pytest

import femsolver
from femsolver.studies.comparison import compare_text

BEAM = {
    "units": "kN, m",
    "plane": "xz",
    "materials": {"steel": {"E": "200 GPa", "nu": 0.3}},
    "sections": {"beam": {"material": "steel", "A": 0.01, "I33": 1e-4}},
    "joints": {"A": [0, 0, 0], "M": [3, 0, 0], "B": [6, 0, 0]},
    "frames": [{"name": "span", "from": "A", "to": "B", "section": "beam"}],
    "supports": {"A": ["UX", "UZ"], "B": ["UZ"]},
    "loads": {
        "POINT": {"joint_loads": [{"joint": "M", "FZ": -10}]},
        "EVEN": {"member_loads": [{"members": ["span"], "uniform": 4, "direction": "gravity"}]},
    },
}


@pytest.fixture(scope="module")
def beam():
    return femsolver.solve(femsolver.build(BEAM))


def deflection(beam, figure, target, **options):
    return compare_text(beam, "joint_displacements", f"Label,Output Case,UZ [mm]\nm,point,{figure}", target, **options)


@pytest.mark.parametrize(
    ("figure", "target", "within"),
    [
        ("-2.25", "digits", True),
        ("-2.26", "digits", False),
        ("-2", "digits", True),
        ("-2.0", "digits", False),
        ("-2.2", "3%", True),
        ("-2.2", "2%", False),
        ("-2", "2%", False),
        ("-2.3", "0.002 in", True),
        ("-2.3", "0.04 mm", False),
        ("2.25", "2%", False),
    ],
)
def test_targets(beam, figure, target, within):
    assert deflection(beam, figure, target).passed is within


def test_a_figure_is_reported_in_the_references_unit(beam):
    (figure,) = deflection(beam, "2.5", "5%", magnitudes=True).figures
    assert (figure.keys, figure.column, figure.unit) == ({"Label": "m", "Output Case": "point"}, "UZ", "mm")
    assert (figure.ours, figure.reference, figure.difference, figure.relative) == pytest.approx(
        (2.25, 2.5, -0.25, -0.1)
    )
    assert not figure.within


def test_forces_are_found_at_any_station_and_on_both_sides_of_a_load(beam):
    text = """Label,Output Case,Station,V2,M3
    span,EVEN,1.0,-8.000,10.000
    span,EVEN,6.0,12.000,0
    span,POINT,3.0,-5.000,15.000
    span,POINT,3.0,5.000,
    """
    checked = compare_text(beam, "member_forces", text, "digits")
    assert checked.passed and len(checked.figures) == 7
    swapped = "Label,Output Case,Station,V2\nspan,POINT,3,5.0\nspan,POINT,3,-5.0"
    assert not any(figure.within for figure in compare_text(beam, "member_forces", swapped, "1%").figures)


def test_rows_without_one_partner_are_returned(beam):
    text = "Label,Output Case,Station,M3\nspan,EVEN,7,0\nother,EVEN,1,0\nspan,,1,0\nspan,EVEN,,0\nspan,SNOW,1,0"
    checked = compare_text(beam, "member_forces", text, "1%")
    reasons = {row.line: row.reason for row in checked.unmatched}
    assert not checked.passed and not checked.figures
    for line, word in enumerate(("beyond", "'other'", "Output Case", "Station", "'SNOW'"), 2):
        assert word in reasons[line]


@pytest.mark.parametrize(("target", "cause"), [("2 kip", "cannot apply"), ("2", "cannot apply"), ("near", "digits")])
def test_a_wrong_target_is_refused(beam, target, cause):
    with pytest.raises(femsolver.InputError, match=cause):
        deflection(beam, "-2.25", target)

"""Floors, null areas and null lines of ETABS models, on a bay of 6 by 4 m. Expected values are from statics."""

import pytest
from pytest import approx

import femsolver
from femsolver.cli import main

BAY = [(0, 0), (6, 0), (6, 4), (0, 4)]
PATCH = [(1, 0.5), (3, 0.5), (3, 1.5), (1, 1.5)]
FRAME = """
UNITS "KN" "M" "C"
STORY "Top" HEIGHT 4
STORY "Base" ELEV 0
DIAPHRAGM "D1" TYPE RIGID
MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 0
MATERIAL "C" SYMTYPE "Isotropic" E 3E+07 U 0.2
MATERIAL "W" TYPE "Concrete" WEIGHTPERVOLUME 25
MATERIAL "W" SYMTYPE "Isotropic" E 3E+07 U 0.2
FRAMESECTION "R" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.5 B 0.3
SHELLPROP "shell" PROPTYPE "Slab" MATERIAL "W" MODELINGTYPE "ShellThin" SLABTHICKNESS 0.2
SHELLPROP "thick" PROPTYPE "Slab" MATERIAL "W" MODELINGTYPE "ShellThin" SLABTHICKNESS 0.4
SHELLPROP "drop" PROPTYPE "Slab" MATERIAL "W" MODELINGTYPE "ShellThin" SLABTYPE "Drop" SLABTHICKNESS 0.4
SHELLPROP "deck" PROPTYPE "Slab" MATERIAL "W" MODELINGTYPE "Membrane" SLABTHICKNESS 0.2
SHELLPROP "plank" PROPTYPE "Slab" MATERIAL "W" MODELINGTYPE "Membrane" ONEWAYLOADDIST "Yes" SLABTHICKNESS 0.2
LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1
LOADPATTERN "L" TYPE "Live" SELFWEIGHT 0
LOADCASE "D" TYPE "Linear Static" INITCOND "PRESET"
LOADCASE "D" LOADPAT "D" SF 1
LOADCASE "L" TYPE "Linear Static" INITCOND "PRESET"
LOADCASE "L" LOADPAT "L" SF 1
"""
FRAME += "".join(
    f'POINT "{n}" {x} {y}\nLINE "C{n}" COLUMN "{n}" "{n}" 1\nLINEASSIGN "C{n}" "Top" SECTION "R"\n'
    f'POINTASSIGN "{n}" "Base" RESTRAINT "UX UY UZ RX RY RZ"\nLINE "B{n}" BEAM "{n}" "{n % 4 + 1}" 0\n'
    f'LINEASSIGN "B{n}" "Top" SECTION "R" RELEASE "PINNED" LENGTHOFFI 0 LENGTHOFFJ 0\n'
    for n, (x, y) in enumerate(BAY, start=1)
)
FROM_LOADS = """
MASSSOURCE "M" INCLUDEELEMENTS "No" INCLUDEADDEDMASS "No" INCLUDELOADS "Yes" LUMPATSTORIES "Yes" ISDEFAULT "Yes"
MASSSOURCELOAD "M" "L" 1
"""


def area(name, corners, section="", more="", load=0, direction="GRAV", story="Top"):
    """A corner's third number is its distance below the story."""
    points = "".join(f'POINT "{name}{n}" {" ".join(map(str, at))}\n' for n, at in enumerate(corners))
    names = " ".join(f'"{name}{n}"' for n in range(len(corners)))
    text = f'{points}AREA "{name}" {"FLOOR" if section else "AREA"} {len(corners)} {names}{" 0" * len(corners)}\n'
    text += f'AREAASSIGN "{name}" "{story}" SECTION "{section or "None"}" {more}\n'
    return text + f'AREALOAD "{name}" "{story}" TYPE "UNIFF" DIR "{direction}" LC "L" FVAL {load}\n'


@pytest.fixture
def solved(tmp_path):
    """Solves the converted file too, which must give the same reactions."""

    def solve(*parts):
        (path := tmp_path / "bay.e2k").write_text(FRAME + "".join(parts) + "\nEND\n")
        assert main(["convert", str(path), str(tmp_path / "bay.yaml"), "--force"]) == 0
        results, converted = (femsolver.solve(femsolver.load(one)) for one in (path, tmp_path / "bay.yaml"))
        assert converted.table("joint_reactions")["FZ"] == approx(results.table("joint_reactions")["FZ"])
        return results

    return solve


def total(results, case="L", column="FZ"):
    return results.table("base_reactions", case)[column][0]


def carried(results, beam):
    shear = results.table("member_forces", "L").where(label=beam)["V2"]
    return [abs(shear[0]), abs(shear[-1])]


def warns(results, words):
    return any(words in warning for warning in results.warnings)


@pytest.mark.parametrize(("floor", "other"), [("shell", ""), ("shell", "drop"), ("deck", "")])
@pytest.mark.parametrize(("corners", "size"), [(PATCH, 2), (BAY, 24)])
def test_equal_pressures_on_overlapping_areas_both_count(solved, floor, other, corners, size):
    results = solved(area("F", BAY, floor, 'DIAPH "D1"', load=2), area("N", corners, other, load=2), FROM_LOADS)
    assert total(results) == approx(2 * (24 + size))
    assert results.table("centers_of_mass_and_rigidity")["Mass X"] * 9.80665 == approx([2 * (24 + size)])


@pytest.mark.parametrize("diaphragm", ["RIGID", "SEMIRIGID"])
@pytest.mark.parametrize(
    ("corners", "size", "centre"),
    [
        ([(-1.5, 0), (6, 0), (6, 4), (-1.5, 4)], 30, (2.25, 2)),
        ([(0, 0), (6, 0), (6, 4), (3, 4), (3, 2), (0, 2)], 18, (3.5, 5 / 3)),
        ([(0, 0), (6, 0), (6, 4), (5.5, 4), (5.5, 1), (0.5, 1), (0.5, 4), (0, 4)], 9, (3, 7 / 6)),
    ],
)
def test_mass_of_a_load_on_a_membrane_keeps_its_centre(solved, corners, size, centre, diaphragm):
    floor = f'DIAPHRAGM "D2" TYPE {diaphragm}\n' + area("F", corners, "deck", 'DIAPH "D2"', load=2)
    table = solved(floor, FROM_LOADS).table("centers_of_mass_and_rigidity")
    assert [table["Mass X"][0] * 9.80665, table["XCM"][0], table["YCM"][0]] == approx([2 * size, *centre])


def test_patch_on_a_one_way_deck_reaches_the_beams_that_it_spans_to(solved):
    results = solved(area("F", BAY, "plank", 'ANG 90 DIAPH "D1"'), area("N", PATCH, load=6))
    assert [*carried(results, "B1"), *carried(results, "B3")] == approx([6, 3, 1, 2])
    assert carried(results, "B4") == approx([0, 0])


def test_patch_on_a_two_way_deck_reaches_the_nearest_beams(solved):
    results = solved(area("F", BAY, "deck", 'DIAPH "D1"'), area("N", PATCH, load=8))
    assert [sum(carried(results, beam)) for beam in ("B1", "B2", "B3", "B4")] == approx([15, 0, 0, 1])
    assert not warns(results, "overhangs")


@pytest.mark.parametrize(
    ("ends", "load", "reactions"),
    [
        ((0, 6), '"UNIFF" FVAL 10', [30, 30]),
        ((4, 1), '"UNIFF" FVAL 10', [17.5, 12.5]),
        ((6, 0), '"TRAPF" FSTART 0 FEND 10 RDSTART 0.5 RDEND 1', [12.5, 2.5]),
        ((4, 1), '"POINTF" FVAL 12 RDIST 0.5', [7, 5]),
    ],
)
def test_null_line_on_a_beam_loads_that_beam(solved, ends, load, reactions):
    line = f'POINT "a" {ends[0]} 0\nPOINT "b" {ends[1]} 0\nLINE "N" LINE "a" "b" 0\n'
    results = solved(line, f'LINEASSIGN "N" "Top" SECTION "NONE"\nLINELOAD "N" "Top" DIR "GRAV" LC "L" TYPE {load}\n')
    assert carried(results, "B1") == approx(reactions)
    assert not warns(results, "null line")


def test_null_line_across_the_bay_draws_a_warning(solved):
    line = 'POINT "a" 0 2\nPOINT "b" 6 2\nLINE "N" LINE "a" "b" 0\nLINEASSIGN "N" "Top" SECTION "NONE"\n'
    results = solved(line, 'LINELOAD "N" "Top" TYPE "UNIFF" DIR "GRAV" LC "L" FVAL 10\n')
    assert (total(results), warns(results, "null line")) == (approx(60), True)


@pytest.mark.parametrize("order", [1, -1])
def test_smaller_of_two_shell_floors_counts_in_either_order(solved, order):
    results = solved(*[area("F", BAY, "shell"), area("T", PATCH, "thick")][::order])
    assert (total(results, "D"), warns(results, "overlap")) == (approx(5 * 22 + 10 * 2), True)


def test_opening_may_clip_a_drop_panel(solved):
    hole = area("O", [(2, 1), (4, 1), (4, 2), (2, 2)], more='OPENING "Yes"')
    assert total(solved(area("F", BAY, "shell"), area("P", PATCH, "drop"), hole), "D") == approx(5 * 22 + 5 * 1.5)


@pytest.mark.parametrize("own", ["", 'SPRINGPROP "Soil"'])
def test_mat_settles_evenly_under_its_drop_panel_too(solved, own):
    mat = area("M", [(10 + x, y) for x, y in BAY], "shell", 'SPRINGPROP "Soil"', load=50, story="Base")
    drop = area("P", [(10 + x, y) for x, y in PATCH], "drop", own, story="Base")
    settled = solved('AREASPRING "Soil" U1 1000 U2 1000 U3 1000\n', mat, drop).table("joint_displacements", "L")
    assert settled["UZ"].min() == approx(-0.05)


def test_edge_restraints_hold_a_meshed_floor_between_its_supported_corners(solved):
    def corner_reaction(restrained):
        floor = area("M", [(10 + x, y) for x, y in BAY], "shell", f'ADDRESTRAINT "{restrained}"', 2, story="Base")
        pins = (f'POINTASSIGN "M{n}" "Base" RESTRAINT "UX UY UZ"\n' for n in range(4))
        return solved(floor, *pins).table("joint_reactions", "L").where(label="M0")["FZ"][0]

    assert corner_reaction("No") == approx(12)
    assert corner_reaction("Yes") < 0  # a plate on four edges lifts its corners


@pytest.mark.parametrize("mesh", ["DEFAULT", "NOAUTOMESH"])
@pytest.mark.parametrize("order", [1, -1])
def test_axis_3_follows_the_corners_on_any_mesh(solved, mesh, order):
    floor = area("F", BAY[::order], "shell", f'OBJMESHTYPE "{mesh}"', load=2, direction="3")
    assert total(solved(floor)) == approx(-48 * order)


def test_load_on_cladding_keeps_its_resultant(solved):
    results = solved(area("N", [(0, 0, 4), (6, 0, 4), (6, 0, 2), (0, 0, 0)], load=1, direction="Y"))
    assert [total(results, column=name) for name in ("FY", "MZ")] == approx([-18, -48])
    assert warns(results, "corners")


def test_vertical_spectrum_without_vertical_mass_is_left_out_with_a_warning(solved):
    spectrum = """FUNCTION "S" FUNCTYPE "SPECTRUM" DAMPRATIO 0.05 SPECTYPE "USER" TIMEVAL "0 1 9 1"
    LOADCASE "RS" TYPE "Response Spectrum"
    LOADCASE "RS" ACCEL "U1" FUNC "S" SF 4.903325
    LOADCASE "RS" ACCEL "U3" FUNC "S" SF 2\n"""
    results = solved(area("F", BAY, "deck", 'DIAPH "D1"'), spectrum)
    assert (total(results, "RS", "FX"), warns(results, "no vertical mass")) == (approx(60), True)

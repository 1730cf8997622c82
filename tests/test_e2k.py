"""ETABS text models, on small files whose answers have closed forms."""

import math
from pathlib import Path

import pytest

import femsolver
from femsolver.cli import main

EXAMPLE = Path(__file__).parent.parent / "models" / "etabs-frame.e2k"
EI, HEIGHT = 3e7 * 0.3 * 0.6**3 / 12, 4
FLEXIBILITY = HEIGHT**3 / (3 * EI) + HEIGHT / (3e7 / 2.4 * 0.15)
POST = """
UNITS "KN" "M" "C"
STORY "Top" HEIGHT 4
STORY "GROUND" ELEV -1
DIAPHRAGM "D1" TYPE RIGID
MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 0
MATERIAL "C" SYMTYPE "Isotropic" E 3E+07 U 0.2
FRAMESECTION "R" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.6 B 0.3
FRAMESECTION "Unused" MATERIAL "Missing" SHAPE "SD Section"
POINT "1" 0 0
POINT "2" 5 0
POINT "3" 5 4
POINT "4" 0 4
LINE "C1" COLUMN "1" "1" 1
POINTASSIGN "1" "GROUND" RESTRAINT "UX UY UZ RX RY RZ"
POINTASSIGN "1" "Top" MASSUXUY 20
LINEASSIGN "C1" "Top" SECTION "R"
LOADPATTERN "H" TYPE "Other" SELFWEIGHT 0
POINTLOAD "1" "Top" TYPE "FORCE" LC "H" FX 10
LOADCASE "Push" TYPE "Linear Static" INITCOND "PRESET"
LOADCASE "Push" LOADPAT "H" SF 1
"""
TABLE = "".join(
    f'LINE "C{n}" COLUMN "{n}" "{n}" 1\nLINEASSIGN "C{n}" "Top" SECTION "R"\n'
    f'POINTASSIGN "{n}" "GROUND" RESTRAINT "UX UY UZ RX RY RZ"\n'
    f'LINE "B{n}" BEAM "{n}" "{n % 4 + 1}" 0\nLINEASSIGN "B{n}" "Top" SECTION "R"\n'
    for n in range(1, 5)
)
TABLE += 'AREA "F1" FLOOR 4 "1" "2" "3" "4" 0 0 0 0\n'


@pytest.fixture
def written(tmp_path):
    def write(more="", text=POST, name="post.e2k", encoding="utf-8"):
        (tmp_path / name).write_bytes(f"{text}{more}\nEND\n".encode(encoding))
        return tmp_path / name

    return write


def solved(path, **options):
    return femsolver.solve(femsolver.load(path, **options))


def sway(results, case="Push"):
    return results.table("joint_displacements", case, "kN,m").where(Story="Top", Label="1")["UX"][0]


def reaction(results, column, case="Push"):
    return results.table("base_reactions", case)[column][0]


def test_cantilever_keeps_its_labels_and_matches_beam_theory(written):
    results = solved(written())
    assert sway(results) == pytest.approx(10 * FLEXIBILITY)
    assert results.periods[1] == pytest.approx(2 * math.pi * math.sqrt(20 * FLEXIBILITY))
    assert results.warnings == ()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "big5", "cp1251"])
def test_any_encoding_letter_case_and_decimal_comma(written, encoding):
    comment = "$ " + {"big5": "結構", "cp1251": "Ђѓ"}.get(encoding, "ñ")
    text = POST.replace(".", ",").replace("\n", "\r\n").replace('"C1" "Top"', '"c1" "TOP"')
    assert sway(solved(written(comment, text, "POST.$ET", encoding))) == pytest.approx(10 * FLEXIBILITY)


def test_section_and_object_modifiers_multiply(written):
    more = 'FRAMESECTION "R" I3MOD 0.5 A2MOD 0\nLINEASSIGN "C1" "Top" PROPMODI33 0.5'
    assert sway(solved(written(more))) == pytest.approx(10 * HEIGHT**3 / (3 * EI / 4))


def test_version_9_patterns_are_cases_and_mass_is_apart_from_weight(written):
    text = POST[: POST.index("LOADPATTERN")].replace('TYPE "Concrete" WEIGHTPERVOLUME 0', "M 5 W 25")
    results = solved(written('LOADCASE "DL" TYPE "DEAD" SELFWEIGHT 1', text))
    assert reaction(results, "FZ", "DL") == pytest.approx(25 * 0.18 * 4)
    assert results.periods[1] == pytest.approx(2 * math.pi * math.sqrt((20 + 5 * 0.18 * 2) * FLEXIBILITY))


def test_a_factored_case_and_a_spectrum(written):
    more = """LOADCASE "Twice" TYPE "Linear Static"
    LOADCASE "Twice" LOADPAT "H" SF 2
    FUNCTION "Flat" FUNCTYPE "SPECTRUM" TIMEVAL "0 0.5 9 0.5"
    LOADCASE "RS" TYPE "Response Spectrum"
    LOADCASE "RS" ACCEL "U1" FUNC "Flat" SF 4"""
    results = solved(written(more))
    assert sway(results, "Twice") == pytest.approx(20 * FLEXIBILITY)
    assert reaction(results, "FX", "RS") == pytest.approx(20 * 0.5 * 4)


def test_what_cannot_run_is_skipped_by_name_with_its_combinations(written):
    more = """LOADCASE "Quake" TYPE "Nonlinear Modal History"
    COMBO "Both" TYPE "Linear Add"
    COMBO "Both" LOADCASE "Quake" SF 1
    COMBO "Outer" LOADCOMBO "Both" SF 1
    GADGET "G" 1
    LINEASSIGN "C1" "Top" FLAVOUR "Mint" """
    warnings = "\n".join(solved(written(more)).warnings)
    assert all(words in warnings for words in ("skipped Quake", "skipped Both, Outer", "GADGET", "FLAVOUR"))


def test_unknown_stiffness_stops_unless_approximated(written):
    path = written('POINTASSIGN "1" "Top" PANELZONE "PZ"')
    with pytest.raises(femsolver.InputError, match=r"post.e2k:22: POINTASSIGN 1 Top: PANELZONE.*--approximate"):
        femsolver.load(path)
    assert "APPROXIMATE" in solved(path, approximate=True).warnings[0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("D 0.6", "D six", ":8: D must be a number"),
        (' SECTION "R"', ' SECTION "Q"', ":17: there is no FRAMESECTION 'Q'"),
        (' SECTION "R"', ' SECTION "NONE"', "has no members"),
        ('"1" "1" 1', '"1" "1" 2', "outside the stories"),
        ('"KN"', '"STONE"', ":2: the units must be"),
    ],
)
def test_mistakes_name_their_line(written, old, new, message):
    with pytest.raises(femsolver.InputError, match=message):
        femsolver.load(written(text=POST.replace(old, new)))


def test_a_file_cut_short_is_refused(tmp_path):
    (tmp_path / "cut.e2k").write_text(POST)
    with pytest.raises(femsolver.InputError, match="cut short"):
        femsolver.load(tmp_path / "cut.e2k")


def test_a_deck_weighs_its_ribs_and_sheet_less_its_opening(written):
    more = """MATERIAL "W" WEIGHTPERVOLUME 24 E 3E7 U 0.2
    SHELLPROP "Deck" PROPTYPE "Deck" DECKTYPE "Filled" CONCMATERIAL "W" DECKSLABDEPTH 0.08 DECKRIBDEPTH 0.06
    SHELLPROP "Deck" DECKRIBWIDTHTOP 0.18 DECKRIBWIDTHBOTTOM 0.12 DECKRIBSPACING 0.3 DECKUNITWEIGHT 0.1
    POINT "5" 2 0
    POINT "6" 0 2
    AREA "A1" AREA 3 "1" "5" "6" 0 0 0
    AREAASSIGN "A1" "Top" OPENING "Yes"
    AREAASSIGN "F1" "Top" SECTION "Deck" DIAPH "D1"
    LOADPATTERN "H" SELFWEIGHT 1"""
    assert reaction(solved(written(TABLE + more)), "FZ") == pytest.approx((24 * 0.11 + 0.1) * 18)


def test_user_seismic_loads_take_their_eccentricity(written):
    more = """AREAASSIGN "F1" "Top" DIAPH "D1"
    SEISMIC "H" "User Loads"
    SEISMIC "H" USERLOAD SET 1 "Top" "D1" FY 100 ECC 0.05"""
    assert reaction(solved(written(TABLE + more)), "MZ") == pytest.approx(-100 * 0.05 * 5)


def test_supports_may_fix_a_rigid_floor_several_times_over(written):
    more = """AREAASSIGN "F1" "Top" DIAPH "D1"
    POINTASSIGN "2" "Top" RESTRAINT "UX UY"
    POINTASSIGN "3" "Top" RESTRAINT "UX UY" """
    results = solved(written(TABLE + more))
    assert (sway(results), reaction(results, "FX")) == pytest.approx((0, -10))


def test_a_link_adds_its_stiffness(written):
    more = """LINKPROP "K" DOF "U1"
    LINKPROP "K" U1STIFF 5000
    LINK "K1" POINT1 "1" "Top" POINT2 "2" "Top"
    LINKASSIGN "K1" PROPERTY "K"
    POINTASSIGN "2" "Top" RESTRAINT "UX UY UZ RX RY RZ" """
    assert sway(solved(written(more))) == pytest.approx(10 / (1 / FLEXIBILITY + 5000))


def test_a_wall_is_cut_around_its_opening(written):
    more = """MATERIAL "W" WEIGHTPERVOLUME 24 E 3E7 U 0.2
    SHELLPROP "Wall" PROPTYPE "Wall" MATERIAL "W" MODELINGTYPE "ShellThin" WALLTHICKNESS 0.2
    POINT "5" 2 0 1
    POINT "6" 3 0 1
    POINT "7" 3 0 3
    POINT "8" 2 0 3
    AREA "W1" PANEL 4 "1" "2" "2" "1" 1 1 0 0
    AREA "W2" PANEL 4 "5" "6" "7" "8" 0 0 0 0
    AREAASSIGN "W1" "Top" SECTION "Wall"
    AREAASSIGN "W2" "Top" OPENING "Yes"
    LOADPATTERN "H" SELFWEIGHT 1"""
    assert reaction(solved(written(TABLE + more)), "FZ") == pytest.approx(24 * 0.2 * 18)


def test_a_european_shape_has_its_tabulated_area(written):
    more = 'FRAMESECTION "I" MATERIAL "C" SHAPE "IPE300"\nLINEASSIGN "C1" "Top" SECTION "I"'
    profile = femsolver.load(written(more)).members[0].section.profile
    assert profile[:4] == pytest.approx((53.81e-4, 8356e-8, 603.8e-8, 20.12e-8), rel=2e-3)


def test_the_example_balances_and_converts_to_the_same_numbers(tmp_path):
    results, out = solved(EXAMPLE), tmp_path / "frame.yaml"
    assert (reaction(results, "FZ", "Live"), reaction(results, "FX", "Wind")) == pytest.approx((7 * 60, -52))
    assert main(["convert", str(EXAMPLE), str(out)]) == 0
    assert solved(out).table("member_forces").rows == results.table("member_forces").rows
    assert {panel.mesh.rule for panel in femsolver.load(out, mesh="converged").panels} == {"auto"}


def test_convert_notes_what_is_skipped_and_replaces_nothing_unasked(written, tmp_path):
    path, out = written('LOADCASE "Odd: #1" TYPE "Buckling"'), tmp_path / "post.yaml"
    out.write_text("mine")
    assert (main(["convert", str(path), str(out)]), out.read_text()) == (2, "mine")
    assert main(["convert", str(path), str(out), "--force"]) == 0
    assert "# post.e2k:22: skipped Odd: #1" in out.read_text()
    assert main(["convert", str(out), str(out), "--force"]) == 2


def landing(slope):
    """A slab 4 m square, around the post and 1 m under its top."""
    corners = [(-2, -2), (2, -2), (2, 2), (-2, 2), (0, 0)]
    more = "".join(f'POINT "L{n}" {x} {y} {1 + slope * x}\n' for n, (x, y) in enumerate(corners))
    more += """SHELLPROP "S" PROPTYPE "Slab" MATERIAL "C" MODELINGTYPE "ShellThin" SLABTHICKNESS 0.2
    AREA "F1" FLOOR 4 "L0" "L1" "L2" "L3" 0 0 0 0
    AREAASSIGN "F1" "Top" SECTION "S" OBJMESHTYPE "AUTOMESH" MAXMESHSIZE 1
    AREALOAD "F1" "Top" TYPE "UNIFF" DIR "GRAV" LC "H" FVAL 5"""
    return more


def test_a_floor_between_levels_hangs_on_the_post_that_passes_through_it(written, tmp_path):
    path = written(landing(0))
    assert main(["convert", str(path), str(tmp_path / "post.yaml")]) == 0
    for model in (path, tmp_path / "post.yaml"):
        top = solved(model).table("joint_displacements", "Push", "kN,m").where(Story="Top", Label="1")
        assert top["UZ"][0] == pytest.approx(-5 * 16 * 3 / (3e7 * 0.18))


def test_a_sloping_floor_is_refused_where_a_post_ends_inside_it(written):
    with pytest.raises(femsolver.InputError, match=r"area F1 .* slopes"):
        femsolver.load(written(landing(0.1) + '\nLINE "C2" COLUMN "L4" "1" 0\nLINEASSIGN "C2" "Top" SECTION "R"'))


def test_mass_above_the_top_story_is_kept_with_a_warning(written):
    raised = POST.replace('POINT "2" 5 0', 'POINT "2" 0 0 -4').replace('COLUMN "1" "1"', 'COLUMN "1" "2"')
    results = solved(written(text=raised.replace('"1" "Top"', '"2" "Top"')))
    flexibility = 8**3 / (3 * EI) + 8 / (3e7 / 2.4 * 0.15)
    assert results.periods[1] == pytest.approx(2 * math.pi * math.sqrt(20 * flexibility))
    assert any("above the top story" in warning for warning in results.warnings)


def test_summary_of_the_example_lists_the_main_mode_in_each_direction(capsys):
    assert main(["solve", str(EXAMPLE)]) == 0
    rows = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert {row[2] for row in rows if len(row) == 6 and row[0].isdigit()} == {"X", "Y", "torsion"}

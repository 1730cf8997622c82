"""The commands, as a user runs them."""

import csv
import io
import json
import subprocess
import sys

import pytest
from builders import MODELS
from pytest import approx

from femsolver.cli import main

OFFICE, PORTAL = str(MODELS / "braced-office.yaml"), str(MODELS / "portal.yaml")
# The design's tables, and the columns that each must keep.
CONTRACT = {
    "modal_participating_mass_ratios": "Mode,Period,UX,UY,UZ,RX,RY,RZ,SumUX,SumUY,SumUZ,SumRX,SumRY,SumRZ",
    "centers_of_mass_and_rigidity": "Story,Diaphragm,Mass X,Mass Y,XCM,YCM,Cum Mass X,Cum Mass Y,XCCM,YCCM,XCR,YCR",
    "diaphragm_center_of_mass_displacements": "Output Case,Story,Diaphragm,UX,UY,RZ,X,Y,Z",
    "story_drifts": "Output Case,Step Type,Step Number,Story,Direction,Drift,Label,X,Y,Z",
    "story_max_over_avg_displacements": "Output Case,Story,Direction,Maximum,Average,Ratio",
    "story_max_over_avg_drifts": "Output Case,Story,Direction,Max Drift,Avg Drift,Ratio",
    "story_forces": "Output Case,Story,Location,P,VX,VY,T,MX,MY",
    "story_stiffness": "Output Case,Story,Shear X,Drift X,Stiff X,Shear Y,Drift Y,Stiff Y",
    "system_shears": "Output Case,Story,System,VX,VY,Share X,Share Y",
    "base_reactions": "Output Case,FX,FY,FZ,MX,MY,MZ",
    "joint_displacements": "Output Case,Story,Label,UX,UY,UZ,RX,RY,RZ,X,Y,Z",
    "joint_reactions": "Output Case,Story,Label,FX,FY,FZ,MX,MY,MZ,X,Y,Z",
    "member_forces": "Output Case,Story,Label,Type,Station,P,V2,V3,T,M2,M3",
    "pier_forces": "Output Case,Story,Pier,Location,P,V2,V3,T,M2,M3",
    "spandrel_forces": "Output Case,Story,Spandrel,Location,P,V2,V3,T,M2,M3",
}


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("FEMSOLVER_TRACEBACK", "1")

    def command(*arguments):
        try:
            code = main(arguments)
        except SystemExit as stop:
            code = stop.code
        return (code, *capsys.readouterr())

    return command


def rows(text):
    return list(csv.DictReader(io.StringIO(text)))


def test_summary_fits_one_screen(run):
    code, out, err = run("solve", OFFICE)
    assert (code, err) == (0, "")
    assert len(out.splitlines()) <= 24
    assert max(map(len, out.splitlines())) <= 100
    assert "weighing 1,391 kip" in out  # 3 x 87.5 x 50 x 0.09 + 210
    assert "0.5588  X" in out
    assert "0.000569 (1/1756)  Y, story L3 at D-1" in out


def test_out_writes_every_table_with_its_columns(run, tmp_path):
    assert run("solve", OFFICE, "--out", "new folder/results")[0] == 0
    folder = tmp_path / "new folder" / "results"
    for name, columns in CONTRACT.items():
        headings = (folder / f"{name}.csv").read_text().splitlines()[0].split(",")
        assert set(columns.split(",")) <= {heading.split(" [")[0] for heading in headings}
    periods = [row["Period [s]"] for row in rows((folder / "modal_participating_mass_ratios.csv").read_text())]
    assert periods[0].startswith("0.558768")
    assert max(map(len, periods)) == len("0.") + 10
    assert not list(folder.glob(".*"))


@pytest.mark.parametrize(("extra", "cases"), [((), 2), (("--table", "member_forces"), 3), (("--case", "WX+EY"), 1)])
def test_member_forces_of_combinations_are_written_on_request(run, tmp_path, extra, cases):
    assert "no axial force" in run("solve", OFFICE, "--out", ".", *extra)[2]
    assert len({row["Output Case"] for row in rows((tmp_path / "member_forces.csv").read_text())}) == cases


def test_no_table_is_left_from_an_earlier_run(run, tmp_path):
    run("solve", OFFICE, "--out", ".", "--table", "mode_shapes")
    run("solve", PORTAL, "--out", ".")
    assert not any("Roof" in path.read_text() for path in tmp_path.iterdir())


def test_failed_write_changes_nothing(run, tmp_path):
    (tmp_path / "base_reactions.csv").write_text("earlier")
    (tmp_path / "pier_forces.csv").mkdir()
    assert run("solve", OFFICE, "--out", ".")[0] == 2
    assert run("solve", OFFICE, "--out", "base_reactions.csv")[0] == 2
    assert (tmp_path / "base_reactions.csv").read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 2


def test_input_is_never_overwritten(run, tmp_path):
    (tmp_path / "story_drifts.csv").write_text(model := (MODELS / "portal.yaml").read_text())
    code, _, err = run("solve", "story_drifts.csv", "--out", ".")
    assert (code, (tmp_path / "story_drifts.csv").read_text()) == (2, model)
    assert "is an input" in err


def test_formats_and_units(run):
    table = ("solve", OFFICE, "--table", "base_reactions", "--case", "EY", "--units", "kN,m", "--format")
    assert float(rows(run(*table, "csv")[1])[0]["FY [kN]"]) == approx(-109 * 4.4482216)
    found = json.loads(run(*table, "json")[1])["base_reactions"]
    place = found["columns"].index("FY")
    assert (found["units"][place], found["rows"][0][place]) == ("kN", approx(-109 * 4.4482216))
    assert "-484.86" in run(*table, "table")[1]


def test_names_stay_text_in_csv(run, tmp_path):
    model = (MODELS / "portal.yaml").read_text().replace("name: tie", 'name: "=1+1"').replace("left", '柱 "a"')
    (tmp_path / "model.yaml").write_text(model, encoding="utf-8")
    run("solve", "model.yaml", "--out", ".")
    content = (tmp_path / "member_forces.csv").read_text(encoding="utf-8")
    assert content.startswith("\N{BYTE ORDER MARK}")
    assert {row["Label"] for row in rows(content)} == {"'=1+1", '柱 "a"', "girder", "right"}


def test_modes(run):
    code, out, err = run("modes", OFFICE, "-n", "20", "--format", "csv")
    assert (code, len(rows(out))) == (0, 12)
    assert float(rows(out)[-1]["SumUX"]) == approx(1)
    assert "only 12 modes, of the 20" in err


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ((), 0),
        (("--limit", "1/400"), 0),
        (("--limit", "H/2400", "--case", "WX"), 0),
        (("--limit", "1/2500", "--case", "WX"), 1),
        (("--limit", "0.25%", "--case", "EY", "--cd", "5"), 1),
        (("--limit", "0.0025", "--case", "EY", "--cd", "5/1.25"), 0),
    ],
)
def test_drift_limit(run, arguments, code):
    """The largest drifts are 1/2465 under WX and 0.000569 under EY."""
    assert run("drift", OFFICE, *arguments)[0] == code


def test_cd_leaves_wind_alone_and_says_so(run):
    _, out, err = run("drift", OFFICE, "--cd", "4", "--format", "csv")
    assert {row["Output Case"]: row["Cd"] for row in rows(out)} == {"WX": "1", "EY": "4", "WX+EY": "4"}
    assert "leaves WX unamplified" in err


def test_drift_warns_of_a_floor_edge_beyond_the_columns(run, tmp_path):
    model = (MODELS / "braced-office.yaml").read_text().replace("[A-1, D-1, D-3, A-3]", "[A-1, [200 ft, 0], D-3, A-3]")
    (tmp_path / "model.yaml").write_text(model)
    assert "the floor's edge drifts more" in run("drift", "model.yaml", "--case", "EY")[2]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("solve", "missing.yaml"), "missing.yaml: there is no such file"),
        (("solve", OFFICE, "--table", "story_drift"), "Did you mean 'story_drifts'?"),
        (("solve", OFFICE, "--case", "EX"), "no load case or combination 'EX'"),
        (("solve", OFFICE, "--units", "kip"), "one force and one length"),
        (("modes", OFFICE, "-n", "0"), "at least 1"),
        (("drift", OFFICE, "--limit", "400"), "Write it like 1/400"),
        (("drift", OFFICE, "--cd", "-4"), "more than zero"),
        (("drift", PORTAL), "no stories"),
        (("example", "portl"), "Did you mean 'portal'?"),
    ],
)
def test_bad_input_exits_2(run, arguments, cause):
    code, out, err = run(*arguments)
    assert (code, out) == (2, "")
    assert cause in err


def test_unstable_model_exits_2(run, tmp_path):
    (tmp_path / "model.yaml").write_text((MODELS / "portal.yaml").read_text().replace("A: fixed", "A: free"))
    code, out, err = run("solve", "model.yaml", "--out", "results")
    assert (code, out, (tmp_path / "results").exists()) == (2, "", False)
    assert "model.yaml: the structure is unstable" in err


def test_example_is_listed_and_written_but_never_over_a_file(run, tmp_path):
    assert "portal" in run("example")[1]
    assert run("example", "portal")[0] == run("solve", "portal.yaml")[0] == 0
    (tmp_path / "portal.yaml").write_text("my changes")
    assert run("example", "portal")[0] == 2
    assert (tmp_path / "portal.yaml").read_text() == "my changes"


def test_help_starts_without_the_slow_libraries():
    command = [sys.executable, "-X", "importtime", "-m", "femsolver", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "solve" in done.stdout
    assert not any(library in done.stderr for library in ("numpy", "scipy", "numba"))


def test_closed_pipe_keeps_the_exit_code():
    command = [sys.executable, "-m", "femsolver", "drift", OFFICE, "--limit", "1/9000"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 1)

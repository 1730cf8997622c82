"""The cases of docs/validation.md, and the harness's own guards. The guards use a cantilever's P L^3 / 3 E I."""

from functools import cache
from pathlib import Path

import pytest

import femsolver
from validation.harness import recorded
from validation.harness.cases import case_files
from validation.harness.page import PAGE, sections, totals
from validation.harness.run import faults, run_case
from validation.models import generate

outcome_of = cache(run_case)
PAIRS = Path(__file__).parents[2] / "shared" / "etabs" / "pairs"


@pytest.mark.parametrize("path", case_files(), ids=lambda path: path.stem)
def test_every_figure_meets_its_target_or_has_a_cause(path):
    assert not faults(outcome_of(path))


def test_the_page_is_up_to_date():
    expected = totals([outcome_of(path) for path in case_files()])
    assert expected in PAGE.read_text(encoding="utf-8"), "Run `make validate`."


@pytest.mark.skipif(not PAIRS.is_dir(), reason="the real ETABS files are not beside the repository")
@pytest.mark.parametrize("path", [p for p in case_files() if p.parent.name == "real"], ids=lambda path: path.stem)
def test_real_models_still_give_their_recorded_figures(path):
    live, stored = ([x.ours for f in o.findings for x in f.figures] for o in (run_case(path, PAIRS), outcome_of(path)))
    assert live == pytest.approx(stored, rel=1e-6, abs=1e-9), "Run `python -m validation --etabs FOLDER`."


def test_the_generated_models_are_up_to_date():
    assert {path: path.read_text(encoding="utf-8") for path in generate.FOLDER.iterdir()} == generate.models()


CANTILEVER = """
format: 1
units: kN, m
plane: xz
materials: {steel: {E: 200 GPa}}
sections: {bar: {material: steel, A: 0.01, I33: 1e-4}}
joints: {root: [0, 0, 0], tip: [3, 0, 0]}
frames: [{from: root, to: tip, section: bar}]
supports: {root: fixed}
loads: {P: {joint_loads: [{joint: tip, FZ: -10}]}}
"""


@pytest.fixture
def cantilever(tmp_path):
    """Runs a case with one row; the tip's deflection is 4.5 mm."""

    def run(row, more=""):
        (model := tmp_path / "model.yaml").write_text(CANTILEVER)
        rows = f'"Label,Output Case,UZ [mm]\\n{row}"'
        figures = f"{{table: joint_displacements, source: S, origin: theory, target: 2%, rows: {rows}, {more}}}"
        (case := tmp_path / "case.yaml").write_text(
            f"{{title: T, group: G, source: S, model: '{model}', figures: [{figures}]}}"
        )
        return run_case(case)

    return run


@pytest.mark.parametrize(
    ("row", "more", "fault"),
    [
        ("tip,P,-4.0", "", "no cause is given"),
        ("tip,P,4.5", "", "no cause is given"),
        ("tip,P,-4.5", "cause: none needed", "every figure is within"),
        ("end,P,-4.5", "", "no partner"),
    ],
)
def test_faults(cantilever, row, more, fault):
    (found,) = faults(cantilever(row, more))
    assert fault in found


def test_a_miss_with_a_cause_is_still_counted_and_shown(cantilever):
    outcome = cantilever("tip,P,-5.00", "cause: A slip of the pen.")
    assert not faults(outcome)
    assert "| [G](#g) | 1 | 0 | 10 % |" in totals([outcome])
    assert "**1 miss.** A slip of the pen." in sections([outcome])
    assert "| -5.00 | -4.500 |" in sections([outcome])


def test_calibrated_figures_are_counted_apart(cantilever):
    assert "| [G](#g) | 0 | 0 | 1 of 1 within target |" in totals([cantilever("tip,P,-4.5", "role: calibrated")])


def test_a_variant_changes_the_model(cantilever):
    assert not faults(cantilever("tip,P,-2.25", "vary: {sections: {bar: {I33: 2e-4}}}"))


def test_a_misspelt_key_is_refused(cantilever):
    with pytest.raises(femsolver.InputError, match="unknown key 'roll'"):
        cantilever("tip,P,-4.5", "roll: calibrated")


def test_an_external_case_is_solved_from_its_folder_or_else_recalled(tmp_path, monkeypatch):
    monkeypatch.setattr(recorded, "RECORD", tmp_path / "recorded.json")
    (tmp_path / "model.yaml").write_text(CANTILEVER)
    rows = '"Label,Output Case,UZ [mm]\\ntip,P,-4.5"'
    figures = f"{{table: joint_displacements, source: S, origin: theory, target: 2%, rows: {rows}}}"
    text = f"{{title: T, group: G, source: S, external: true, model: model.yaml, figures: [{figures}]}}"
    (case := tmp_path / "case.yaml").write_text(text)
    solved = run_case(case, tmp_path)
    assert not faults(solved)
    recorded.record((finding.reference, finding.figures) for finding in solved.findings)
    assert sections([run_case(case)]) == sections([solved])
    assert "our figures are recorded" in sections([solved])
    case.write_text(text.replace("2%", "3%"))
    with pytest.raises(femsolver.InputError, match="not recorded"):
        run_case(case)

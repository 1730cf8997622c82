"""The Sharon office against the ETABS 2013 tables in Daniel Goff's Technical Report IV (Penn State, 2014)."""

from pathlib import Path

import pytest

import femsolver

MODELS = Path(__file__).parent.parent / "models"
STORIES = ["Roof", "Story4", "Story3", "Story2", "Story1"]


@pytest.fixture(scope="module")
def as_run() -> femsolver.Results:
    return femsolver.solve(femsolver.load(MODELS / "sharon-office.yaml"))


@pytest.fixture(scope="module")
def as_described() -> femsolver.Results:
    return femsolver.solve(femsolver.load(MODELS / "sharon-office-as-described.yaml"))


def displacements(results: femsolver.Results, case: str, direction: str) -> femsolver.Table:
    table = results.table("story_max_over_avg_displacements", case, "kip, in").where(direction=direction)
    assert list(table["Story"]) == STORIES
    return table


def test_centres_of_rigidity(as_run: femsolver.Results) -> None:
    table = as_run.table("centers_of_mass_and_rigidity", units="kip, ft")
    assert list(table["Story"]) == STORIES
    assert table["XCR"][:4] == pytest.approx([89.4399, 88.9321, 87.9765, 85.9811], abs=0.3)
    assert table["YCR"][:4] == pytest.approx([45.5115, 45.5194, 45.539, 45.5744], abs=0.1)


@pytest.mark.parametrize(
    ("case", "direction", "etabs"),
    [
        ("Wind-x", "X", [0.174266, 0.130794, 0.087663, 0.048057, 0.016696]),
        ("Wind-y", "Y", [0.547086, 0.40622, 0.26818, 0.143357, 0.04712]),
        ("Seismic", "X", [0.196587, 0.148815, 0.100008, 0.054435, 0.018395]),
    ],
)
def test_maximum_displacement_of_every_story(
    as_run: femsolver.Results, case: str, direction: str, etabs: list[float]
) -> None:
    assert displacements(as_run, case, direction)["Maximum"] == pytest.approx(etabs, rel=0.05)


def test_twist_under_wind_y(as_run: femsolver.Results) -> None:
    etabs = [2.101482, 2.101626, 2.102294, 2.103892, 2.109054]
    assert displacements(as_run, "Wind-y", "Y")["Ratio"] == pytest.approx(etabs, rel=0.02)


@pytest.mark.parametrize(
    ("case", "etabs"), [("Wind-x", [-290.24, 0]), ("Wind-y", [0, -242.26]), ("Seismic", [-248.22, 0])]
)
def test_base_shears(as_run: femsolver.Results, case: str, etabs: list[float]) -> None:
    table = as_run.table("base_reactions", case, "kip, in")
    assert [*table["FX"], *table["FY"]] == pytest.approx(etabs, abs=1e-5)


def test_cracking_lengthens_every_period_by_the_root_of_its_factor(
    as_run: femsolver.Results, as_described: femsolver.Results
) -> None:
    assert len(as_run.periods) == 6
    assert as_described.periods == pytest.approx(as_run.periods / 0.7**0.5, rel=1e-4)


def test_both_models_solve_without_warnings(as_run: femsolver.Results, as_described: femsolver.Results) -> None:
    assert as_run.warnings == as_described.warnings == ()

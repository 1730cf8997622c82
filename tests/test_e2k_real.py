"""Models that ETABS wrote, against what ETABS computed for them. The files are not part of the project."""

from pathlib import Path

import pytest

import femsolver

PAIRS = Path(__file__).parent.parent.parent / "shared" / "etabs" / "pairs"
pytestmark = pytest.mark.skipif(not PAIRS.is_dir(), reason="the real ETABS files are absent")


@pytest.mark.parametrize(
    ("pattern", "periods", "tolerance"),
    [
        ("p01*/model.$et", [0.685985, 0.621779, 0.557454], 1e-2),
        ("p02*/model.$et", [0.408472, 0.372322, 0.334826], 1e-2),
        ("p04*/model.$et", [1.432777, 1.198926], 1e-2),
        ("p10*/model.$et", [0.671825, 0.671825, 0.584555], 1e-5),
        ("p15*/model.e2k", [2.731], 1e-3),
        ("p18*/beam_rc.$et", [0.082967, 0.004133], 2e-4),
    ],
)
def test_periods(pattern, periods, tolerance):
    results = femsolver.solve(femsolver.load(next(PAIRS.glob(pattern))))
    assert results.periods[: len(periods)] == pytest.approx(periods, rel=tolerance)

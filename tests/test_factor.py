"""The supernodal Cholesky, against dense algebra and against SuperLU."""

import numpy as np
import pytest
from builders import solved
from pytest import approx
from scipy.sparse import csr_array
from test_invariants import core_and_frame
from test_p_delta import leaning_building

from femsolver import UnstableError
from femsolver.system import factor


@pytest.fixture
def always_large(monkeypatch):
    monkeypatch.setattr(factor, "LARGE", 1)


@pytest.mark.parametrize("seed", range(12))
def test_random_matrix(always_large, seed):
    random = np.random.default_rng(seed)
    joint = np.repeat(np.arange(80), random.integers(1, 7, 80))
    linked = random.random((80, 80)) < (0.002, 0.02, 0.1)[seed % 3]
    matrix = random.normal(size=(len(joint),) * 2) * linked[np.ix_(joint, joint)]
    matrix = matrix + matrix.T + np.diag(1 + np.abs(matrix + matrix.T).sum(axis=1))
    of_floor = joint >= 80 - 15 * (seed % 2)
    found = factor.factorise(csr_array(matrix), factor.order_equations(csr_array(matrix), joint, of_floor))
    assert type(found._method).__name__ == "Cholesky"
    forces = random.normal(size=(len(joint), 3))
    assert matrix @ found.solve(forces) == approx(forces, abs=1e-12)
    assert matrix @ found.solve(forces[:, 0]) == approx(forces[:, 0], abs=1e-12)
    assert np.log(found.pivots()).sum() == approx(np.linalg.slogdet(matrix)[1])
    on_floors = csr_array(np.eye(len(joint))[:, of_floor])
    assert found.flexibility(on_floors) == approx(np.linalg.inv(matrix)[np.ix_(of_floor, of_floor)], abs=1e-13)


def test_building_gives_the_same_answers_either_way(monkeypatch):
    def figures(large):
        monkeypatch.setattr(factor, "LARGE", large)
        results = solved(core_and_frame())
        return np.concatenate([results.periods, results.table("pier_forces")["M3"]])

    assert figures(1) == approx(figures(10**9), rel=1e-7, abs=1e-6)


def test_refusals_are_the_same(always_large):
    with pytest.raises(UnstableError, match="it is a mechanism"):
        solved(leaning_building(supports=[], base="pinned"))
    model = leaning_building(p_delta={"method": "mass"})
    model["floors"][0]["weight"] = 1e5
    with pytest.raises(UnstableError, match="past buckling"):
        solved(model)

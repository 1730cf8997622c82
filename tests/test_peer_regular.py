"""Seeded buildings with slabs, springs and P-delta against OpenSeesPy's recorded answers."""

import json

import pytest

from validation.peer.regular import ours, recorded
from validation.peer.regular.answers import converged, differences, family, limits
from validation.peer.regular.generator import building


def disagreements(model, seed):
    meshes = recorded.recorded(seed)
    allowed = limits(building(seed), *meshes)
    found = differences(ours.solve(model), converged(*meshes))
    return {kind: difference for kind, difference in found.items() if difference > allowed[kind]}


def first(name):
    return next(seed for seed in recorded.SEEDS if family(building(seed)) == name)


@pytest.mark.parametrize("seed", recorded.SEEDS)
def test_a_random_building_agrees_with_opensees(seed):
    assert disagreements(building(seed), seed) == {}


def test_a_p_delta_load_one_percent_too_large_is_caught():
    model = building(seed := first("P-delta frames"))
    model["p_delta"]["GRAVITY"] *= 1.01
    assert {"translations", "periods"} <= set(disagreements(model, seed))


def test_one_spring_one_percent_too_stiff_is_caught():
    model = building(seed := first("linear frames"))
    model["springs"][0]["RY"] *= 1.01
    assert "reaction moments" in disagreements(model, seed)


@pytest.mark.parametrize("name", ["rigid slabs", "semi-rigid slabs"])
def test_a_slab_a_tenth_too_thick_is_caught(name):
    model = building(seed := first(name))
    model["sections"]["slab"]["thickness"] *= 1.1
    assert "translations" in disagreements(model, seed)


def test_the_recorded_buildings_have_every_feature():
    texts = [json.dumps(building(seed)) for seed in recorded.SEEDS]
    features = (
        "rigid",
        "semi-rigid",
        "openings",
        "mat",
        "insertion",
        "tension_only",
        "p_delta slab",
        "p_delta rigid_zone",
    )
    assert [f for f in features if not any(all(f'"{word}"' in text for word in f.split()) for text in texts)] == []

"""Seeded random frame buildings against OpenSeesPy's recorded answers."""

import json
import subprocess
import sys
from collections import Counter
from functools import cache

import numpy as np
import pytest

from validation.peer import ours, recorded
from validation.peer.answers import Answers, differences
from validation.peer.generator import building


@cache
def solved(seed):
    return ours.solve(building(seed))


def disagreements(answers, seed):
    return {kind: found for kind, found in differences(answers, recorded.recorded(seed)).items() if found > 1e-6}


@pytest.mark.parametrize("seed", recorded.SEEDS)
def test_a_random_building_agrees_with_opensees(seed):
    assert disagreements(solved(seed), seed) == {}


def with_a_floor():
    return next(seed for seed in recorded.SEEDS if "floors" in building(seed))


@pytest.mark.parametrize("field", Answers._fields)
@pytest.mark.parametrize("place", [0, -1])
@pytest.mark.parametrize("error", [1e-5, np.nan])
def test_one_wrong_number_is_caught(field, place, error):
    seed = with_a_floor()
    values = getattr(solved(seed), field).copy()
    values.flat[place] += error * np.abs(values).max()
    assert len(disagreements(solved(seed)._replace(**{field: values}), seed)) == 1


def test_a_missing_mode_is_caught():
    assert "number of periods" in disagreements(solved(0)._replace(periods=solved(0).periods[1:]), 0)


def test_one_column_a_thousandth_too_stiff_is_caught():
    description = building(0)
    modifiers = description["columns"][0].setdefault("modifiers", {})
    modifiers["I33"] = 1.001 * modifiers.get("I33", 1)
    assert {"translations", "member forces", "periods"} <= set(disagreements(ours.solve(description), 0))


def test_answers_recorded_for_another_building_are_refused(monkeypatch):
    monkeypatch.setattr(recorded, "building", lambda seed: building(seed + 1))
    with pytest.raises(LookupError, match="--record"):
        recorded.recorded(0)


def test_the_recorded_buildings_have_every_feature():
    buildings = [building(seed) for seed in recorded.SEEDS]
    words = (
        *("diagonal", "x", "chevron", "v", "eccentric", "bar", "beam euler", "beam timoshenko", "column mixed"),
        *("Leaning 1", "Stair", "Joist", "Cantilever", "angle", "modifiers", "releases", "springs", "supports"),
        *("outline", "radius_of_gyration", "except", "masses", "story_forces", "joint_loads"),
        *("uniform", "trapezoidal", "point", "couple", "projected"),
    )
    text = json.dumps([{key: part for key, part in one.items() if key != "grid"} for one in buildings])
    assert [word for word in words if f'"{word}"' not in text] == []
    assert {one["base"] for one in buildings} == {"fixed", "pinned"}
    assert {brace.get("link_at") for one in buildings for brace in one.get("braces", [])} > {"start", "middle", "end"}
    floors = [Counter(floor["stories"] for floor in one.get("floors", [])) for one in buildings]
    assert {count["L1"] for count in floors} == {0, 1, 2}
    columns = [Counter(column["stories"] for column in one["columns"]) for one in buildings]
    assert any(len(set(count.values())) > 1 for count in columns), "no building has a setback"


def test_the_recorded_answers_need_no_opensees_and_are_small():
    check = "import sys, validation.peer.ours, validation.peer.recorded; sys.exit('openseespy' in sys.modules)"
    assert subprocess.call([sys.executable, "-c", check], cwd=recorded.FILE.parents[2]) == 0
    assert recorded.FILE.stat().st_size < 400_000

"""Tension-only braces, by statics and against trying every set of slack braces."""

from itertools import product

import numpy as np
import pytest
from builders import frame, one, solved
from pytest import approx

from femsolver import UnstableError

BAR, STRAP = {"section": "bar"}, {"section": "bar", "tension_only": True}


def panel(gravity=0.0, **rest):
    """Pin-jointed, 4 wide and 3 high, with the straps AC and DB."""
    joints = {"A": [0, 0, 0], "B": [0, 0, 3], "C": [4, 0, 3], "D": [4, 0, 0]}
    members = {"AB": BAR, "BC": BAR, "DC": BAR, "AC": STRAP, "DB": STRAP}
    weight = [{"joints": ["B", "C"], "FZ": -gravity}]
    loads = {name: {"joint_loads": [{"joint": "B", "FX": push}, *weight]} for name, push in (("E", 40), ("W", -40))}
    return frame(joints, members, supports={"A": "pinned", "D": "pinned"}, plane="xz", loads=loads) | rest


def straps(results, case, **where):
    table = results.table("member_forces", case).where(station=0, **where)
    return [table.where(label=label)["P"][0] for label in ("AC", "DB")]


@pytest.mark.parametrize("gravity", [0, 5000])
def test_one_strap_carries_the_load_and_the_other_exactly_nothing(gravity):
    model = panel(gravity)
    model["materials"]["steel"]["unit_weight"] = 77
    model["loads"]["E"]["self_weight"] = 1
    results = solved(model)
    assert straps(results, "E") == [approx(50), 0]
    assert straps(results, "W") == [0, approx(50)]
    assert {value for row in results.table("member_forces", "E").where(label="DB").rows for value in row[-6:]} == {0}
    assert results.table("member_force_envelopes").where(label="DB", step_type="Min")["P"] == 0


def test_combinations_are_solved_on_their_own():
    combinations = {
        "both": {"E": 1, "W": 1},
        "reversed": {"E": -2},
        "either": {"type": "envelope", "cases": {"E": 1, "W": 1}},
        "nested": {"either": 1, "E": 0.5},
    }
    results = solved(panel(100, combinations=combinations))
    assert straps(results, "both") == [0, 0]
    assert straps(results, "reversed")[1] >= 100
    assert straps(results, "either", step_type="Max") == approx([50, 50])
    assert straps(results, "either", step_type="Min") == [0, 0]
    assert straps(results, "nested", step_type="Max") == approx([75, 25])
    assert one(results, "joint_displacements", "UX", label="B", output_case="both") == approx(0, abs=1e-9)


def test_lone_strap_in_compression_is_a_mechanism():
    model = panel()
    del model["frames"][-1]
    with pytest.raises(UnstableError, match=r"(?s)under load case W it is a mechanism.*brace AC"):
        solved(model)


def test_modes_state_the_stiffness_that_they_assume():
    (warning,) = solved(panel(masses={"B": {"mass": 1}})).warnings
    assert "full stiffness, in compression too" in warning


def test_p_delta_acts_on_the_one_taut_strap():
    """The posts lean with the sway, so the strap carries (H + W sway / h) / cos."""
    model = panel(2000, p_delta={"G": 1})
    model["loads"]["G"] = {"joint_loads": [{"joints": ["B", "C"], "FZ": -2000}]}
    results = solved(model)
    sway = results.table("joint_displacements", "E")["UX"].sum()
    assert straps(results, "E") == [approx((40 + 2000 * sway / 3) / 0.8), 0]
    assert straps(results, "G") == [0, 0]


@pytest.mark.parametrize("seed", range(4))
def test_the_answer_is_the_one_consistent_set_of_slack_braces(seed):
    random = np.random.default_rng(seed)
    joints = dict(zip("ABCDEF", [[x, 0, z] for z in (0, 3, 6) for x in (0, 4)]))
    loads = [{"joint": name, "FX": random.normal() * 20, "FZ": -random.uniform(0, 400)} for name in "CDEF"]
    braces = ["AD", "BC", "CF", "DE"]

    def forces(kinds):
        members = {name: {} for name in ("AC", "BD", "CE", "DF", "CD", "EF")} | dict(zip(braces, kinds))
        model = frame(joints, members, supports={"A": "fixed", "B": "fixed"}, plane="xz")
        table = solved(model | {"loads": {"L": {"joint_loads": loads}}}).table("member_forces")
        return np.array([table.where(label=name)["P"][0] for name in braces])

    gone = BAR | {"modifiers": {"A": 1e-12}}
    trials = [(np.array(taut), forces([BAR if own else gone for own in taut])) for taut in product([0, 1], repeat=4)]
    (expected,) = [found for taut, found in trials if ((found > 0) == taut).all()]
    assert forces([STRAP] * 4) == approx(expected, abs=1e-6)

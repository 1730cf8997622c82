"""What is joined, what is held quietly, and what is refused."""

import pytest
import yaml
from builders import MODELS, A, E, at_joints, frame, one, solved, span, walls
from pytest import approx

from femsolver import UnstableError

BAR = {"section": "bar"}
SIMPLE = {"A": ["UX", "UY", "UZ", "RX"], "B": ["UY", "UZ"]}


def refusal(description):
    with pytest.raises(UnstableError) as caught:
        solved(description)
    return str(caught.value)


def office():
    return yaml.safe_load((MODELS / "braced-office.yaml").read_text())


@pytest.mark.parametrize("load", [{"FZ": -1}, {"FX": 1}])
def test_hinge_mechanism_is_named_whether_or_not_it_is_loaded(load):
    joints = {"A": [0, 0, 0], "H": [3, 0, 0], "B": [6, 0, 0]}
    members = {"AH": {"releases": {"end": ["M3"]}}, "HB": {}}
    message = refusal(frame(joints, members, supports=SIMPLE, loads=at_joints({"joint": "H", **load})))
    assert "joint H in UZ" in message
    assert "beam AH" in message


def truss(x, y, **load):
    joints = {"A": [-4 * x, -4 * y, 0], "T": [0, 0, 3], "B": [4 * x, 4 * y, 0]}
    supports = {"A": "pinned", "B": "pinned"}
    return frame(joints, {"AT": BAR, "BT": BAR}, supports=supports, loads=at_joints({"joint": "T", **load}))


@pytest.mark.parametrize("direction", [(1, 0), (0.6, 0.8)])
def test_plane_truss_stands_in_any_vertical_plane(direction):
    results = solved(truss(*direction, FZ=-60))
    assert results.table("member_forces")["P"] == approx([-50] * 6)
    assert one(results, "joint_displacements", "UZ", label="T") == approx(-50 * 5 / (E * A) * 5 / 3)
    assert results.warnings == ()


@pytest.mark.parametrize(("load", "named"), [({"MY": 1}, "joint T in RY"), ({"FY": 1}, "joint T in U")])
def test_load_that_nothing_resists_is_named(load, named):
    assert named in refusal(truss(0.6, 0.8, FZ=-60, **load))


def test_mass_that_nothing_resists_is_named():
    assert "mass on joint T in UY" in refusal(truss(1, 0, FZ=-60) | {"masses": {"T": {"mass": 1}}})


@pytest.mark.parametrize("first", [True, False])
def test_floating_beam_is_named_with_its_story(first):
    model = office()
    stray = {"along": [[100, 100], [200, 100]], "section": "girder", "stories": "L3", "name": "stray"}
    model["beams"].insert(0 if first else 4, stray)
    assert "beam stray (story L3)" in refusal(model)


def test_soft_story_is_named():
    model = office()
    model["columns"] = [{**item, "ends": "pinned"} for item in model["columns"]]
    model["braces"] = [{**item, "stories": "L2..L4"} for item in model["braces"]]
    model["braces"].append({"along": ["A-1", "A-2"], "section": "brace", "stories": "Roof"})
    model["braces"].append({"along": ["D-1", "D-2"], "section": "brace", "stories": "Roof"})
    assert "(story Roof) in UX" in refusal(model)


def test_no_supports():
    assert "reaches no support" in refusal(span(6, ("free", "free"), {"uniform": 1}))


def test_beam_free_to_spin():
    assert "in RX" in refusal(span(6, ("pinned", "pinned"), {"uniform": 1}))


def test_membrane_wall_in_3d_is_refused_with_a_hint():
    model = walls(2, {"along": [[0, 0], [120, 0]]})
    model["sections"]["wall"]["type"] = "membrane"
    message = refusal(model)
    assert "in UY" in message
    assert "plane: xz" in message


@pytest.mark.parametrize("order", ["AMNB", "BNMA"])
def test_support_survives_the_merging_of_joints(order):
    places = {"A": [0, 0, 0], "M": [5, 0, 0], "N": [5, 0, 0], "B": [10, 0, 0]}
    loads = {"L": {"member_loads": [{"members": "all", "uniform": 10}]}}
    supports = SIMPLE | {"N": ["UZ"]}
    model = frame({name: places[name] for name in order}, {"AM": {}, "NB": {}}, supports=supports, loads=loads)
    assert solved(model).table("joint_reactions")["FZ"] == approx([18.75, 62.5, 18.75])


def girder_and_beam(gap=0.0, **keys):
    joints = {"A": [0, 0, 0], "B": [6, 0, 0], "C": [3, gap, 0], "D": [3, 4, 0]}
    loads = {"L": {"member_loads": [{"members": "CD", "uniform": 10}]}}
    members = {"AB": keys, "CD": {"ends": "pinned"}}
    return frame(joints, members, supports=SIMPLE | {"D": "pinned"}, loads=loads)


def test_beam_joins_the_girder_that_it_lands_on_which_is_reported_whole():
    girder = solved(girder_and_beam()).table("member_forces").where(label="AB")
    assert girder["Station"] == approx([0, 3, 6])
    assert girder["M3"] == approx([0, 30, 0])


def test_near_miss_is_reported():
    assert "joint C misses beam AB by 0.01 m" in refusal(girder_and_beam(gap=0.01))


def test_connect_false_keeps_members_apart():
    assert "joint C" in refusal(girder_and_beam(connect=False))


@pytest.mark.parametrize(("joined", "moment"), [(False, 30), (True, 15)])
def test_crossing_members_are_joined_only_on_request(joined, moment):
    joints = {"A": [0, 0, 0], "B": [6, 0, 0], "C": [3, -3, 0], "D": [3, 3, 0]}
    supports = SIMPLE | {"C": ["UX", "UY", "UZ", "RY"], "D": ["UX", "UZ"]}
    loads = {"L": {"member_loads": [{"members": "AB", "point": 20, "at": 3}]}}
    results = solved(frame(joints, {"AB": {}, "CD": {}}, supports=supports, loads=loads, join_crossings=joined))
    assert results.table("member_forces")["M3"].max() == approx(moment)


def test_motion_too_large_for_a_linear_analysis_draws_a_warning():
    (warning,) = solved(span(6, ("fixed", "free"), {"uniform": 100})).warnings
    assert "too far for a linear analysis" in warning


def test_wrong_element_loads_would_be_caught_by_the_equilibrium_check(monkeypatch):
    from femsolver.analysis import static

    right = static.fixed_end_forces
    monkeypatch.setattr(static, "fixed_end_forces", lambda *arguments: 1.01 * right(*arguments))
    assert "miss its loads" in refusal(span(6, ("fixed", "fixed"), {"uniform": 10}))


def test_pinned_girder_may_spin_when_a_beam_divides_it_but_not_fold():
    model = girder_and_beam(ends="pinned") | {"supports": dict.fromkeys("ABD", "pinned")}
    results = solved(model)
    assert (results.table("member_forces")["M3"].max(), results.warnings) == (approx(30), ())
    assert "in UZ" in refusal(model | {"supports": dict.fromkeys("AD", "pinned") | {"B": ["UX", "UY"]}, "loads": {}})


@pytest.mark.parametrize("analysis", ["p_delta", "buckling"])
def test_unbraced_hinge_in_compression_is_refused(analysis):
    joints = {"A": [0, 0, 0], "H": [0, 0, 3], "B": [0, 0, 6]}
    members = {name: {"ends": "pinned"} for name in ("AH", "HB")}
    model = frame(
        joints, members, supports={"A": "pinned", "B": ["UX", "UY"]}, loads=at_joints({"joint": "B", "FZ": -1})
    )
    assert "joint H is in compression, and nothing holds it in UX" in refusal(model | {analysis: {"L": 1}})

"""Response spectra and combinations, against modal sums done by hand."""

import numpy as np
import pytest
from builders import one, solved, span
from pytest import approx

import femsolver
from femsolver import InputError
from femsolver.output.folder import write_tables

GOLDEN = (1 + 5**0.5) / 2


def building(spectrum, stories=2, **rest):
    """A shear building with m = k = 1 both ways, under a flat spectrum of 1 m/s2."""
    return {
        "units": "kN, m",
        "materials": {"steel": {"E": 1, "G": 1}},
        "sections": {"post": {"material": "steel", "A": 1e6, "I33": 1 / 12, "I22": 1 / 12, "J": 50}},
        "stories": [{"names": f"L1..L{stories}", "height": 1}],
        "columns": [{"at": [0, 0], "section": "post", "pier": "P"}],
        "supports": [{"at": [0, 0], "stories": "all", "support": ["RX", "RY"]}],
        "floors": [{"mass": "1000 kg", "outline": [[-2, -3], [2, -3], [2, 3], [-2, 3]]}],
        "spectra": {"flat": [[0, "1 m/s2"]]},
        "loads": {
            "RS": {"spectrum": {"function": "flat", **spectrum}},
            "EX": {"story_forces": [{"FX": 0.002}]},
        },
        **rest,
    }


def spectral(results, table, column, **where):
    return one(results, table, column, output_case="RS", **where)


def test_every_quantity_is_combined_from_its_own_modal_values():
    results = solved(building({"direction": "X", "modal": "srss"}))
    assert spectral(results, "base_reactions", "FX") == approx(1.8974, abs=5e-5)
    assert spectral(results, "story_drifts", "Drift", story="L2", direction="X") == approx(1.1832, abs=5e-5)
    for table, column in (("story_forces", "VX"), ("pier_forces", "V2")):
        assert spectral(results, table, column, story="L2", location="Top") == approx(1.1832, abs=5e-5)
    assert spectral(results, "member_forces", "M3", story="L1", station=0) == approx(1.8974 / 2, abs=5e-5)
    assert spectral(results, "base_reactions", "Step Type") == "Max"


def test_cqc():
    ratio, shears = GOLDEN**2, 1 + np.array([2, -2]) / 5**0.5
    rho = 8 * 0.2**2 * (1 + ratio) * ratio**1.5 / ((1 - ratio**2) ** 2 + 4 * 0.2**2 * ratio * (1 + ratio) ** 2)
    results = solved(building({"direction": "X", "damping": "20%"}))
    assert spectral(results, "base_reactions", "FX") == approx((shears @ shears + 2 * rho * shears.prod()) ** 0.5)


@pytest.mark.parametrize("modal", ["cqc", "srss"])
def test_repeated_modes_give_a_response_along_the_excitation(modal):
    along_x = spectral(solved(building({"direction": "X", "modal": modal})), "base_reactions", "FX")
    model = building({"direction": 30, "modal": modal})
    model["columns"][0]["angle"] = 30
    results = solved(model)
    assert spectral(results, "base_reactions", "FY") == approx(along_x / 2)
    assert [spectral(results, "member_forces", v, story="L1", station=0) for v in ("V2", "V3")] == approx(
        [along_x, 0], abs=1e-6
    )


@pytest.mark.parametrize(("rule", "factor"), [("srss", 5**0.5), ("absolute", 3), ("30%", 2.3)])
def test_directional_combination(rule, factor):
    model = building({"directions": [{"direction": "X", "scale": 2}, {"direction": "Y"}], "directional": rule}, 1)
    model["columns"][0]["angle"] = 45
    assert spectral(solved(model), "member_forces", "V2", station=0) == approx(factor / 2**0.5)


def test_spectrum_is_interpolated_and_held_beyond_its_ends():
    model = building({"direction": "X", "scale": "2 m/s2"}, spectra={"flat": [[0, 0], [8, 4], [9, 1]]})
    modes = solved(model).table("spectrum_modes")
    assert modes["Sa"][[0, 2]] * 9.80665 == approx([2, 2 * np.pi / GOLDEN])


@pytest.mark.parametrize(
    ("target", "shear"),
    [
        ({"scale_to": "EX"}, 0.004),
        ({"scale_to": {"EX": "85%"}}, 0.0034),
        ({"at_least": 3}, 3),
        ({"at_least": "EX"}, 1.8974),
    ],
)
def test_scaling_to_a_base_shear(target, shear):
    results = solved(building({"direction": "X", "modal": "srss", **target}))
    assert spectral(results, "base_reactions", "FX") == approx(shear, rel=1e-4)
    assert spectral(results, "spectrum_summary", "Scale") == approx(shear / 1.8974, rel=1e-4)


def test_scaling_to_a_case_in_another_direction_is_refused():
    with pytest.raises(InputError, match="EX has no base shear along Y"):
        solved(building({"direction": "Y", "scale_to": "EX"}))


def test_accidental_eccentricity_adds_the_story_shear_times_the_offset():
    results = solved(building({"direction": "X", "modal": "srss", "eccentricity": "5%", "scale_to": 2}))
    forces = results.table("story_forces", "RS").where(location="Top")
    assert forces["Step Number"].tolist() == ["1", "1", "2", "2", "3", "3"]
    assert forces["T"] == approx(forces["VX"] * 0.3 * [0, 0, 1, 1, 1, 1], abs=1e-9)


def test_static_eccentricity_has_three_steps_and_a_combination_takes_their_envelope():
    model = building({"direction": "X"}, combinations={"twice": {"EY": 2}})
    model["loads"] = {"EY": {"story_forces": [{"FY": 0.01}], "eccentricity": 0.05}}
    base = solved(model).table("base_reactions")
    assert base["MZ"] == approx(np.array([0, -1, 1, 2, -2]) * 0.02 * 0.2)
    assert base["Step Type"].tolist() == ["", "", "", "Max", "Min"]


def test_too_little_mass_draws_a_warning():
    (warning,) = solved(building({"direction": "X"}, 10, modes=2)).warnings[-1:]
    assert "only 84.8% of the mass along X" in warning  # Chopra's uniform shear building of ten stories


@pytest.mark.parametrize(
    ("spectrum", "cause"),
    [({"direction": "Z"}, "vertical: true"), ({"direction": "X", "scale": 386.4}, "needs its unit")],
)
def test_refusals(spectrum, cause):
    with pytest.raises(InputError, match=cause):
        solved(building(spectrum))


def test_combinations_take_a_spectrum_both_ways():
    combinations = {
        "sum": {"EX": 100, "RS": -2},
        "abs": {"type": "absolute", "cases": {"EX": 100, "RS": 1}},
        "root": {"type": "srss", "cases": {"EX": 300, "RS": 1.6}},
        "all": {"type": "envelope", "cases": ["sum", "abs"]},
        "back": {"all": -1, "EX": 500},
    }
    shears = solved(building({"direction": "X"}, 1, combinations=combinations)).table("base_reactions", combinations)
    root = np.hypot(0.6, 1.6)
    assert shears["FX"] == approx([1.8, -2.2, 1.2, -1.2, root, -root, 1.8, -2.2, 1.2, -2.8])


def beam(**combinations):
    model = span(6, (["UX", "UY", "UZ", "RX"], ["UY", "UZ"]))
    model["loads"] = {n: {"member_loads": [{"members": "AB", "uniform": w}]} for n, w in zip("DLW", (10, 5, -20))}
    model["loads"]["M"] = {"joint_loads": [{"joint": "A", "MY": 60}]}
    return solved(model | {"combinations": combinations})


def test_envelope_names_the_combination_inside_it():
    results = beam(
        gravity={"D": 1.2, "L": 1.6},
        uplift={"D": 0.9, "W": 1},
        all={"type": "envelope", "cases": ["gravity", "uplift"]},
    )
    envelope = results.table("member_force_envelopes", "all")
    assert envelope["M3"] == approx([90, -49.5])
    assert envelope["M3 Case"].tolist() == ["gravity", "uplift"]
    assert results.table("member_forces", "all").where(station=3)["M3"] == approx([90, -49.5])


def test_span_maximum_of_a_sum_that_goes_both_ways():
    """With an end moment of 60 either way, M = 5 x (6 - x) + 10 (6 - x), which is 80 at x = 2."""
    results = beam(either={"type": "absolute", "cases": {"M": 1}}, total={"D": 1, "either": 1})
    envelope = results.table("member_force_envelopes", "total")
    assert envelope["M3"] == approx([80, -60])
    assert envelope["M3 Station"] == approx([2, 0])
    assert results.table("member_forces", "total").where(step_type="Max")["M3"] == approx([60, 80, 75, 0], abs=1e-9)


def test_pier_envelope():
    model = building({"direction": "X"}, 1, combinations={"a": {"EX": 100, "RS": 1}, "b": {"EX": -1000}})
    envelope = solved(model).table("pier_force_envelopes")
    assert envelope["V2"] == approx([1.2, -2])
    assert envelope["V2 Case"].tolist() == ["a", "b"]


def test_combination_cannot_contain_itself():
    with pytest.raises(InputError, match="a > b > a"):
        beam(a={"b": 1}, b={"a": 1, "D": 1})


def test_every_table_of_a_spectrum_compares_with_its_own_file(tmp_path):
    model = building({"direction": "X", "eccentricity": "5%"}, combinations={"a": {"EX": 100, "RS": 1}})
    model["loads"] |= {"RY": {"spectrum": {"function": "flat", "direction": "Y"}}}
    model["loads"]["EX"]["eccentricity"] = "5%"
    results = solved(model)
    write_tables(results, tmp_path, [], None, None)
    comparison = femsolver.compare(results, [tmp_path])
    assert comparison.passed
    assert comparison.table("summary")["Unmatched"].sum() == 0

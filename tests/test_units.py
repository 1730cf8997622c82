"""Quantities as engineers type them. Conversion factors are checked against Pint."""

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from femsolver import InputError
from femsolver.units import UnitSystem, parse_quantity, split_quantity
from femsolver.units import dimensions as dim

PINT = pint.UnitRegistry()
KIP_IN = UnitSystem.parse("kip, in")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("14 ft", "14 ft"),
        ("30ft", "30 ft"),
        ("29'-3\"", "351 in"),
        ("87’-6”", "1050 in"),
        ("-1' 6 1/2\"", "-18.5 in"),
        ("12 ft 6 in", "150 in"),
        ("1 1/2 in", "1.5 in"),
        ('3-1/2"', "3.5 in"),
        ("1½ in", "1.5 in"),
        ("−250\N{NO-BREAK SPACE}mm", "-250 mm"),
        ("90 psf", "90 lbf/ft**2"),
        ("150 pcf", "150 lbf/ft**3"),
        ("1.8 klf", "1.8 kip/ft"),
        ("29000 KSI", "29000 kip/in**2"),
        ("10 kip-ft", "10 kip*ft"),
        ("2 k", "2 kip"),
        ("10 lb", "10 lbf"),
        ("200 GPa", "200 GPa"),
        ("30 N/mm2", "30 MPa"),
        ("8000 cm4", "8000 cm**4"),
        ("24 kN/m³", "24 kN/m**3"),
        ("2 tonf", "2000 kgf"),
        ("500 kg", "500 kg"),
        ("1e3 kip-s2/in", "1e3 kip*s**2/in"),
        ("45 deg", "45 deg"),
        ("2%", "2 percent"),
    ],
)
def test_conversion_to_si(typed, meant):
    assert split_quantity(typed)[0] == approx(PINT.Quantity(meant).to_base_units().magnitude, rel=1e-12)


def test_bare_number_takes_the_model_units():
    assert parse_quantity("2", dim.STRESS, KIP_IN) == approx(PINT.Quantity("2 ksi").to("Pa").magnitude)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("14 kip", "a force, but a length is needed"),
        ("1,250", "thousands or decimals"),
        ("1/0", "divides by zero"),
        ("1e999", "not a finite number"),
        ("nan", "not a number"),
        ("12 furlongs", "furlongs"),
    ],
)
def test_refused(typed, cause):
    with pytest.raises(InputError, match=cause):
        parse_quantity(typed, dim.LENGTH, KIP_IN)


@pytest.mark.parametrize("typed", ["Kip-in", "in, kip", "KIP IN"])
def test_unit_system_spellings(typed):
    assert UnitSystem.parse(typed) == KIP_IN


@settings(derandomize=True, max_examples=500, deadline=None, database=None)
@given(st.lists(st.sampled_from([*"0129.,-+/ '\"e^*()%", "ft", "in", "kN", "m", "s", "½", "²"]), max_size=12))
def test_any_text_gives_a_finite_number_or_our_own_error(pieces):
    try:
        value = split_quantity("".join(pieces))[0]
    except InputError as error:
        assert str(error)
    else:
        assert abs(value) < float("inf")

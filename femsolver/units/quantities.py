"""Numbers as engineers write them: `14 ft`, `29'-3"`, `1 1/2 in`, `200 GPa`, `1/400`."""

import math
import re
import unicodedata
from functools import lru_cache

from femsolver.errors import InputError
from femsolver.units import dimensions as dim
from femsolver.units.dimensions import Dimension
from femsolver.units.names import FOOT, INCH, parse_unit, plain
from femsolver.units.system import UnitSystem

_DECIMAL = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_MAGNITUDE = rf"[0-9]+[- ][0-9]+/[0-9]+|{_DECIMAL} ?/ ?{_DECIMAL}|{_DECIMAL}"
_QUANTITY = re.compile(rf"([-+]?) ?({_MAGNITUDE}) ?([^-+0-9.,/ ].*)?")
_FEET_AND_INCHES = re.compile(
    rf"""([-+]?) ?(?:({_MAGNITUDE}) ?(?:'|ft) ?-? ?)?(?:({_MAGNITUDE}) ?(?:"|''|in))?""", re.IGNORECASE
)
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")
_LONGEST = 100


@lru_cache(maxsize=4096)
def split_quantity(text: str) -> tuple[float, Dimension | None]:
    """The value in SI with its dimension; for a bare number, the number itself and None."""
    cleaned = plain(_VULGAR_FRACTION.sub(_spelt_out, text))
    if len(cleaned) > _LONGEST:
        raise InputError(f"'{cleaned[:20]}...' is too long to be a number.")
    value: float
    dimension: Dimension | None
    if (match := _FEET_AND_INCHES.fullmatch(cleaned)) and (match[2] or match[3]) and not cleaned.endswith("-"):
        value, dimension = _magnitude(match[2] or "0") * FOOT + _magnitude(match[3] or "0") * INCH, dim.LENGTH
    elif re.search(r"[0-9],[0-9]", cleaned):
        raise InputError(
            f"the comma in '{text}' could mark thousands or decimals. Write 1250 or 1.25, with a point and no comma."
        )
    elif match := _QUANTITY.fullmatch(cleaned):
        unit = parse_unit(match[3]) if match[3] else None
        value, dimension = _magnitude(match[2]) * (unit.scale if unit else 1), unit.dimension if unit else None
    else:
        raise InputError(f"'{text}' is not a number.")
    if not math.isfinite(value):
        raise InputError(f"'{text}' is not a finite number.")
    return -value if match[1] == "-" else value, dimension


def parse_quantity(text: str, dimension: Dimension, units: UnitSystem) -> float:
    """The value in SI. A bare number is in `units`; any other dimension than the one wanted is an error."""
    value, found = split_quantity(text)
    if found is None:
        return value * units.scale(dimension)
    if found == dimension or (found, dimension) == (dim.MOMENT, dim.ROTATIONAL_STIFFNESS):
        return value
    example = f", in {units.unit(dimension).label} for example" if dimension != dim.NUMBER else ""
    raise InputError(f"'{text}' is {found.describe()}, but {dimension.describe()} is needed here{example}.")


def _spelt_out(fraction: re.Match[str]) -> str:
    return " " + unicodedata.normalize("NFKC", fraction[0]).replace("\N{FRACTION SLASH}", "/")


def _magnitude(text: str) -> float:
    whole = 0.0
    if mixed := re.fullmatch(r"([0-9]+)[- ]([0-9]+/[0-9]+)", text):
        whole, text = float(mixed[1]), mixed[2]
    above, _, below = text.partition("/")
    if below and float(below) == 0:
        raise InputError(f"'{text}' divides by zero.")
    return whole + float(above) / float(below or 1)

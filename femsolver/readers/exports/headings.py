"""Column headings, the units beside or below them, and the table that they belong to."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from femsolver.errors import InputError
from femsolver.readers.exports.layouts import (
    BY_NAME,
    BY_TITLE,
    FOREIGN,
    HEADINGS,
    LAYOUTS,
    POSITION,
    Kind,
    Layout,
    squeezed,
)
from femsolver.units import SI, Unit, UnitSystem, parse_unit, plain
from femsolver.units import dimensions as dim

_BRACKETED = re.compile(r"(.*?) ?[\[(](.*)[\])]")
_NO_UNIT = ("", "-", "text", "unitless", "none", "ratio")
_KEYS = frozenset(squeezed(key) for layout in LAYOUTS for key in layout.keys)
_LONGEST = 80
_SHEET_NAME_LENGTH = 31


class Heading(NamedTuple):
    name: str
    unit: str


@lru_cache(maxsize=4096)
def split_heading(cell: str) -> Heading:
    """Read `UX [mm]`, `UX (mm)`, `UX mm` or `UX`."""
    text = plain(cell)
    if len(text) > _LONGEST:
        return Heading(text[:_LONGEST], "")
    if match := _BRACKETED.fullmatch(text):
        return Heading(match[1], match[2].strip())
    name, _, last = text.rpartition(" ")
    if squeezed(name) in HEADINGS and (last == "%" or squeezed(text) not in HEADINGS) and is_unit(last):
        return Heading(name.rstrip(","), last)
    return Heading(text, "")


@lru_cache(maxsize=4096)
def is_heading(cell: str) -> bool:
    return squeezed(split_heading(cell).name) in HEADINGS


def is_key(name: str) -> bool:
    """Whether a column with this heading always holds names, and so never has a unit."""
    return squeezed(name) in _KEYS


def is_unit(text: str) -> bool:
    try:
        parse_unit(_respelt(text, "tonf"))
    except InputError:
        return False
    return True


def column_unit(text: str, kind: Kind) -> Unit | None:
    """The unit as ETABS spells it, or None where the column states none."""
    if text.casefold() in _NO_UNIT:
        return None
    is_mass = kind.dimension in (dim.MASS, dim.MASS_INERTIA) and not re.search(r"(?i)s(ec)?\^?[2²]", text)
    spelt = _respelt(text, "tonne" if is_mass else "tonf")
    return SI.unit(dim.NUMBER) if re.fullmatch(r"(\w+)/\1", spelt) else parse_unit(spelt)


def _respelt(text: str, ton: str) -> str:
    """ETABS's ton is always metric: a mass beside kg, a force beside kgf."""
    text = re.sub(r"(?i)^(cyc(les?)?|1)/s(ec)?$", "Hz", plain(text).strip("[]()"))
    return re.sub(r"(?i)\btons?\b", ton, text)


def parse_export_units(text: str) -> UnitSystem:
    """Read `kN, m`, or ETABS's own `kip, in, F` and `Ton-m`."""
    return UnitSystem.parse(_respelt(re.sub(r"(?i)[-, ]+[CF]\s*$", "", text), "tonf"))


def titled(title: str) -> Layout | None:
    """The table with this title, which as a sheet's name may be cut short."""
    word = squeezed(title)
    if len(title) == _SHEET_NAME_LENGTH and word not in BY_TITLE:
        return next((layout for whole, layout in BY_TITLE.items() if word and whole.startswith(word)), None)
    return BY_TITLE.get(word)


def recognised(headings: list[str], hints: Iterable[str]) -> Layout | None:
    """The table that has these columns. A caption, sheet name or file name settles it only if the columns agree."""
    if FOREIGN.intersection(map(squeezed, headings)):
        return None

    if "pcase" in map(squeezed, headings):
        of = next((kind for kind in ("pier", "spandrel") if kind in map(squeezed, headings)), "member")
        return BY_NAME[f"{of}_force_envelopes"]

    def known(layout: Layout) -> set[str]:
        return {column for column in map(layout.column, headings) if column}

    possible = [layout for layout in LAYOUTS if has_results(layout, known(layout))]
    best = max((len(known(layout)) for layout in possible), default=0)
    for layout in map(titled, hints):
        if layout and layout in possible and len(known(layout)) >= best - 1:
            return layout
    marked = [layout for layout in possible if known(layout).issuperset(layout.marks)]
    return max(marked, key=lambda layout: len(known(layout)), default=None)


def has_results(layout: Layout, columns: Iterable[str]) -> bool:
    """Whether some column is a figure, other than the coordinates that only say where a row is."""
    return any(
        column in layout.figures and not (layout.figures[column] == POSITION and len(column) == 1) for column in columns
    )

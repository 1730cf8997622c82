"""Published figures against a stated target, paired by the same code as a user's export."""

from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats
from femsolver.errors import InputError
from femsolver.readers.exports import Export, read_reference
from femsolver.results import Results
from femsolver.studies.comparison.names import Names
from femsolver.studies.comparison.pairing import pair
from femsolver.studies.comparison.pairs import Pairs
from femsolver.studies.comparison.subject import Subject
from femsolver.units import split_quantity
from femsolver.units.dimensions import NUMBER


class Figure(NamedTuple):
    """`ours`, `reference` and `difference` are in `unit`; `relative` is a fraction of the reference."""

    keys: dict[str, str]
    column: str
    ours: float
    reference: float
    unit: str
    difference: float
    relative: float
    within: bool  # the target
    to_digits: bool  # ours rounds to the reference as printed
    line: int


class Unmatched(NamedTuple):
    keys: dict[str, str]
    reason: str
    line: int


class Checked(NamedTuple):
    figures: list[Figure]
    unmatched: list[Unmatched]
    notes: list[str]

    @property
    def passed(self) -> bool:
        return bool(self.figures) and not self.unmatched and all(figure.within for figure in self.figures)


def compare_text(results: Results, table_name: str, csv_text: str, target: str, magnitudes: bool = False) -> Checked:
    """Check one of our tables against CSV text with one row of headings. Blank cells are skipped.

    A column without a unit in brackets is in the model's units. `target` is relative ("2%"), absolute ("0.3 ft"), or
    "digits": ours must round to the figure as printed. The first two are strict, with no allowance for rounding; only
    a reference of zero is measured against a hundredth of the largest figure of its kind. `magnitudes` ignores signs.
    """
    pairing = pair(Subject(results), read_reference(csv_text, table_name), Names(), results.model.layout.units)
    checked = Checked([], [], pairing.notes)
    for export, reasons in pairing.strays:
        checked.unmatched.extend(
            Unmatched(_keys(export, k), why, int(export.lines[k])) for k, why in enumerate(reasons)
        )
    for export, columns in pairing.matched:
        for column, pairs in columns.items():
            if magnitudes:
                pairs = pairs._replace(ours=np.abs(pairs.ours), theirs=np.abs(pairs.theirs))
            _check(checked, export, column, pairs, target)
    checked.figures.sort(key=lambda figure: figure.line)
    return checked


def _check(checked: Checked, export: Export, column: str, pairs: Pairs, target: str) -> None:
    difference = pairs.ours - pairs.theirs
    size = np.where(pairs.theirs == 0, np.maximum(pairs.floor, pairs.noise), np.abs(pairs.theirs))
    relative = np.where((pairs.theirs == 0) & (np.abs(difference) <= pairs.noise), 0, difference / size)
    # Noise excuses only a zero: a figure printed to ten digits must agree to ten.
    to_digits = np.abs(difference) <= pairs.rounding + np.where(pairs.theirs == 0, pairs.noise, 1e-13 * size)
    within = to_digits if target.strip().casefold() == "digits" else _within(target, column, pairs, relative)
    for row in np.flatnonzero(np.isfinite(pairs.theirs)).tolist():
        keys, line = _keys(export, row), int(export.lines[row])
        if np.isnan(pairs.ours[row]):
            checked.unmatched.append(Unmatched(keys, f"the model's {column} is undefined", line))
            continue
        ours, theirs, off = (float(values[row] / pairs.unit.scale) for values in (pairs.ours, pairs.theirs, difference))
        verdicts = bool(within[row]), bool(to_digits[row])
        checked.figures.append(
            Figure(keys, column, ours, theirs, pairs.unit.label, off, float(relative[row]), *verdicts, line)
        )


def _within(target: str, column: str, pairs: Pairs, relative: Floats) -> Bools:
    try:
        limit, dimension = split_quantity(target)
    except InputError as error:
        raise InputError(f"the target must be like '2%', '0.3 ft' or 'digits': {error}") from None
    if target.strip().endswith("%"):
        return np.abs(relative) <= limit * (1 + 1e-12)
    if (dimension or NUMBER) != pairs.kind.dimension:
        raise InputError(f"the target '{target}' cannot apply to {column}, which is {pairs.kind.dimension.describe()}.")
    return np.abs(pairs.ours - pairs.theirs) <= limit * (1 + 1e-12)


def _keys(export: Export, row: int) -> dict[str, str]:
    keys = {name: values[row] for name, values in export.keys.items()}
    keys |= {name: f"{c.values[row]:.10g}" for name, c in export.places.items() if np.isfinite(c.values[row])}
    return {name: value for name, value in keys.items() if value}

"""A comparison's rows as tables."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from femsolver.arrays import Array, Bools, Floats
from femsolver.readers.exports import Export, Skipped
from femsolver.readers.exports.layouts import CASE_KEYS
from femsolver.studies.comparison.pairs import Matched, Pairing, Pairs
from femsolver.tables import Column, Table, text
from femsolver.units import SI, Unit, UnitSystem, parse_unit
from femsolver.units.dimensions import LENGTH, NUMBER

KEYS = ("Story", "Label", *CASE_KEYS, "Mode", "Direction", "Location")
_LABELS = ("Label", "Diaphragm", "Pier", "Spandrel", "System", "Source")
_COORDINATES = ("X", "Y", "Z")
_PER_CENT, _PLAIN = parse_unit("%"), SI.unit(NUMBER)
_FIGURE_COLUMNS: Mapping[str, Unit | None] = {
    "Column": None,
    "Unit": None,
    **dict.fromkeys(("Ours", "ETABS", "Difference", "Rounding"), _PLAIN),
    "Relative": _PER_CENT,
    "Within": None,
}


def beyond(pairs: Pairs, tolerance: float) -> Bools:
    return pairs.compared & ~(np.abs(pairs.relative) <= tolerance * (1 + 1e-9))


def results_compared(pairing: Pairing) -> Iterable[Pairs]:
    """The compared figures, without the coordinates that only say where a row is."""
    for matched in pairing.matched:
        yield from (pairs.rows(pairs.compared) for name, pairs in matched.columns.items() if name not in _COORDINATES)


def summary(pairings: Sequence[Pairing], tolerance: float) -> Table:
    """The median leaves out figures that are zero on both sides, which would flatter it."""
    counts, sizes = np.zeros((len(pairings), 4), dtype=np.int64), np.full((len(pairings), 2), np.nan)
    for place, pairing in enumerate(pairings):
        columns = [pairs.rows(pairs.compared) for matched in pairing.matched for pairs in matched.columns.values()]
        differences = np.abs(_joined([pairs.relative for pairs in columns], float))
        telling = np.abs(_joined([pairs.relative[~pairs.both_zero] for pairs in results_compared(pairing)], float))
        unmatched = sum(len(strays.reasons) for strays in pairing.strays)
        failed = sum(beyond(pairs, tolerance).sum() for pairs in columns)
        counts[place] = len(pairing.export.lines) - unmatched, unmatched, len(differences), failed
        if len(differences):
            sizes[place] = np.median(telling) if len(telling) else 0, differences.max()
    return Table(
        "summary",
        [
            text("Table", (pairing.export.title for pairing in pairings)),
            *(Column(name, values) for name, values in zip(("Matched", "Unmatched", "Figures", "Beyond"), counts.T)),
            *(Column(name, 100 * values, _PER_CENT) for name, values in zip(("Median", "Worst"), sizes.T)),
            text("File", (pairing.export.source.file for pairing in pairings)),
        ],
    )


def figures(pairings: Sequence[Pairing], tolerance: float, units: UnitSystem | None) -> Table:
    """One row for each figure, in the export's order and by default in its units."""
    parts = [_figures(matched, tolerance, units) for pairing in pairings for matched in pairing.matched]
    return _table("figures", parts, _FIGURE_COLUMNS, _station_unit(pairings, units))


def unmatched(pairings: Sequence[Pairing], units: UnitSystem | None) -> Table:
    parts = [{**_where(export), "Reason": reasons} for pairing in pairings for export, reasons in pairing.strays]
    return _table("unmatched", parts, {"Reason": None}, _station_unit(pairings, units))


def skipped(tables: Sequence[Skipped]) -> Table:
    titles, files, reasons = ([table[field] for table in tables] for field in range(3))
    return Table("skipped", [text("Table", titles), text("Reason", reasons), text("File", files)])


def _figures(matched: Matched, tolerance: float, units: UnitSystem | None) -> dict[str, Array]:
    columns = list(matched.columns.values())
    row, column = np.nonzero(np.column_stack([pairs.compared for pairs in columns]))
    shown = [units.unit(pairs.kind.dimension) if units else pairs.unit for pairs in columns]
    scale = np.array([unit.scale for unit in shown])[column]

    def picked(values: Iterable[Array]) -> Floats:
        return np.column_stack(list(values))[row, column]

    ours, theirs = picked(p.ours for p in columns) / scale, picked(p.theirs for p in columns) / scale
    return {
        **{name: values[row] for name, values in _where(matched.export).items()},
        "Column": np.array(list(matched.columns), dtype=object)[column],
        "Unit": np.array([unit.label for unit in shown], dtype=object)[column],
        "Ours": ours + 0.0,
        "ETABS": theirs + 0.0,
        "Difference": ours - theirs + 0.0,
        "Rounding": picked(pairs.allowance for pairs in columns) / scale,
        "Relative": 100 * picked(pairs.relative for pairs in columns),
        "Within": np.array(["yes", "no"], dtype=object)[picked(beyond(p, tolerance) for p in columns).astype(int)],
    }


def _where(export: Export) -> dict[str, Array]:
    def constant(value: str) -> Array:
        return np.array([value], dtype=object).repeat(len(export.lines))

    keys = {("Label" if name in _LABELS else name): values for name, values in export.keys.items()}
    station = export.places.get("Station")
    return {
        "Table": constant(export.title),
        **{name: keys.get(name, constant("")) for name in KEYS},
        "Station": station.values * station.unit.scale if station and station.unit else export.lines * np.nan,
        "File": constant(export.source.file),
        "Line": export.lines,
    }


def _station_unit(pairings: Sequence[Pairing], units: UnitSystem | None) -> Unit:
    stations = (pairing.export.places.get("Station") for pairing in pairings)
    return units.unit(LENGTH) if units else next((s.unit for s in stations if s and s.unit), SI.unit(LENGTH))


def _table(name: str, parts: list[dict[str, Array]], own: Mapping[str, Unit | None], station: Unit) -> Table:
    def column(heading: str, unit: Unit | None = None) -> Column:
        return Column(heading, _joined([part[heading] for part in parts], float if unit else object), unit)

    stations = column("Station", station)
    return Table(
        name,
        [
            *map(column, ("Table", *KEYS)),
            stations._replace(values=stations.values / station.scale),
            *(column(heading, unit) for heading, unit in own.items()),
            column("File"),
            Column("Line", _joined([part["Line"] for part in parts], np.int64)),
        ],
    )


def _joined(parts: list[Array], kind: type) -> Array:
    return np.concatenate([np.zeros(0, dtype=kind), *parts])

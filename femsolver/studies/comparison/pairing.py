"""Put our figures beside those of one exported table."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from femsolver.arrays import Array, Floats, Ints
from femsolver.errors import some
from femsolver.model.objects import ACTIONS, MEMBER_FORCES
from femsolver.readers.exports import Export, Figures
from femsolver.readers.exports.layouts import CASE, CASE_KEYS, STEP_NUMBER, STEP_TYPE
from femsolver.studies.comparison.cases import cases_of
from femsolver.studies.comparison.modes import aligned_shapes, summed_ratios
from femsolver.studies.comparison.names import Names
from femsolver.studies.comparison.pairs import Matched, Pairing, Pairs, Strays
from femsolver.studies.comparison.rows import find_partners, translated
from femsolver.studies.comparison.scales import Scales
from femsolver.studies.comparison.stations import forces_at
from femsolver.studies.comparison.subject import Subject, blocks, texts
from femsolver.tables import Table, columns_of
from femsolver.units import SI, UnitSystem

_SHAPES = {"joint_displacements": "mode_shapes", "diaphragm_center_of_mass_displacements": "diaphragm_mode_shapes"}


def pair(subject: Subject, export: Export, names: Names, units: UnitSystem) -> Pairing:
    """`units` are those of the columns that state none."""
    export = replace(export, figures=_with_units(export.figures, units), places=_with_units(export.places, units))
    pairing = Pairing(export, [], [], list(export.notes))
    layout, cases = export.layout, cases_of(export, subject, names, pairing.notes)
    keys = {key: values for key, values in export.keys.items() if key in layout.keys and key not in CASE_KEYS}
    reasons, modal = cases["reason"], cases["mode"] != ""
    if layout.is_modal:
        reasons[(reasons == "") & ~modal] = "the row names no mode"
    elif layout.name not in _SHAPES:
        reasons[modal] = "femsolver does not compute this table for modes"
    _leave(pairing, export, reasons)

    if (rows := modal & (reasons == "")).any():
        table = subject.table(_SHAPES.get(layout.name, layout.name))
        _join(pairing, subject, export.rows(rows), table, _part({**keys, "Mode": cases["mode"]}, rows), names)
    if (rows := ~modal & (reasons == "")).any():
        named = list(dict.fromkeys(cases["name"][rows]))
        table = subject.table(layout.name, named if all(named) else None)
        keys |= {CASE: cases["name"], STEP_TYPE: cases["step_type"], STEP_NUMBER: cases["step_number"]}
        _join(pairing, subject, export.rows(rows), table, _part(keys, rows), names)
    return pairing._replace(notes=list(dict.fromkeys(pairing.notes)))


def _join(
    pairing: Pairing, subject: Subject, export: Export, table: Table, keys: Mapping[str, Array], names: Names
) -> None:
    notes = pairing.notes
    wanted = translated({key: keys[key] for key in keys if key in table.columns}, table, names, notes)
    needed = {name: np.isfinite(column.values) for name, column in export.figures.items() if name in table.columns}
    rows, reasons = np.full(len(export.lines), -1), np.full(len(export.lines), "", dtype=object)
    by_keys = np.isnan(export.places["Station"].values) if "Station" in export.places else rows < 0
    rows[by_keys], reasons[by_keys] = find_partners(
        _part(wanted, by_keys), table, by_keys.sum(), _part(needed, by_keys)
    )
    ours: dict[str, Floats] = {}
    slack: dict[str, Floats] = {}
    if "Station" in export.places:
        ours, slack = _at_stations(subject, export, table, wanted, rows, reasons)
    _leave(pairing, export, reasons)
    found = reasons == ""
    if not found.any():
        return
    export, rows, ours, slack = export.rows(found), rows[found], _part(ours, found), _part(slack, found)
    theirs = {name: _si(export.figures[name]) for name in needed}
    if table.name in _SHAPES.values():
        shapes = aligned_shapes(export, theirs, table, rows, subject, notes)
        table = Table(table.name, (c._replace(values=shapes.get(c.name, c.values)) for c in columns_of(table)))
    if table.name == "base_reactions":
        ours = _about_their_point(export, table, rows, notes)

    scales, columns = Scales(subject, export.layout, table, rows), {}
    for name in needed:
        kind, _, rounding, unit = export.figures[name]
        assert unit
        own = np.where(np.isnan(ours[name]), table[name][rows], ours[name]) if name in ours else table[name][rows]
        rounding = np.nan_to_num(rounding) * unit.scale + slack.get(name, 0)
        columns[name] = scales.applied(name, Pairs(kind, unit, own, theirs[name], rounding, 0 * own, 0 * own))
    matched = Matched(export, columns)
    _note_gaps(matched, table, rows, wanted, notes)
    if table.name == "modal_participating_mass_ratios":
        pairing.matched.extend(summed_ratios(matched, table["Mode"][rows], subject, notes))
    else:
        pairing.matched.append(matched)


def _at_stations(
    subject: Subject, export: Export, table: Table, wanted: Mapping[str, Array], rows: Ints, reasons: Array
) -> tuple[dict[str, Floats], dict[str, Floats]]:
    """The forces and their slack, for the rows that have a station. Their partners and reasons are filled in."""
    station, theirs = export.places["Station"], export.figures
    assert station.unit
    chosen = np.flatnonzero(np.isfinite(station.values))
    owners = list(zip(*(table[key] for key in ("Story", "Label", "Type", *CASE_KEYS))))
    starts = np.array(list({owner: row for row, owner in enumerate(owners)}.values()), dtype=np.int64)
    members = Table(table.name, (c._replace(values=c.values[starts]) for c in columns_of(table) if c.is_text))
    partners, reasons[chosen] = find_partners(_part(wanted, chosen), members, len(chosen), None)
    chosen = chosen[partners >= 0]
    rows[chosen] = starts[partners[partners >= 0]]
    forces, slack = np.full((len(rows), 6), np.nan), np.zeros((len(rows), 6))
    if len(chosen):
        places = {member[:3]: place for place, member in enumerate(subject.results.model.members)}
        given = np.column_stack([_si(theirs[n]) if n in theirs else forces[:, 0] for n in MEMBER_FORCES])
        forces[chosen], slack[chosen], on_member = forces_at(
            subject.results,
            np.array([places[owners[row][:3]] for row in rows[chosen]], dtype=np.int64),
            [owners[row][3:] for row in rows[chosen]],
            _si(station)[chosen],
            station.rounding[chosen] * station.unit.scale,
            given[chosen],
        )
        reasons[chosen[~on_member]] = f"the station, read in {station.unit.label}, is beyond the member's end"
    return dict(zip(MEMBER_FORCES, forces.T)), dict(zip(MEMBER_FORCES, slack.T))


def _about_their_point(export: Export, table: Table, rows: Ints, notes: list[str]) -> dict[str, Floats]:
    """Base reactions are moments about the point in the X, Y and Z columns. An envelope cannot be moved."""
    arm = np.zeros((len(rows), 3))
    for axis, place in export.places.items():
        arm[:, "XYZ".index(axis)] = np.nan_to_num(table[axis][rows] - _si(place)) * (table[STEP_TYPE][rows] == "")
    if np.abs(arm).max() > 1e-6:
        notes.append("Our base moments are moved to the export's point X, Y, Z.")
    actions = np.column_stack([table[name][rows] for name in ACTIONS])
    return dict(zip(ACTIONS[3:], (actions[:, 3:] + np.cross(arm, actions[:, :3])).T))


def _note_gaps(matched: Matched, table: Table, rows: Ints, wanted: Mapping[str, Array], notes: list[str]) -> None:
    """Name the figures that either side leaves blank, and our rows that the export lacks in the cases that it has."""
    blank = {name: int((np.isnan(p.ours) & np.isfinite(p.theirs)).sum()) for name, p in matched.columns.items()}
    if any(blank.values()):
        counts = ", ".join(f"{count} of {name}" for name, count in blank.items() if count)
        notes.append(f"Figures that are undefined in the model, and so not compared: {counts}.")
    gaps = {name: int((np.isnan(p.theirs) & np.isfinite(p.ours)).sum()) for name, p in matched.columns.items()}
    if any(gaps.values()):
        notes.append(
            f"Blank in the export: {', '.join(f'{count} of {name}' for name, count in gaps.items() if count)}."
        )
    keys = [key for key, values in wanted.items() if (values != "").any()]
    if keys:
        ours = list(zip(*(texts(table[key]) for key in keys)))
        block = blocks(table)
        if "Type" in table.columns:  # ETABS has one table for each type of member
            block = block + table["Type"]
        listed, cases = {ours[row] for row in rows}, set(block[rows])
        extra = dict.fromkeys(
            key for key, case in zip(ours, block) if key not in listed and (case in cases or keys == ["Mode"])
        )
        if extra:
            examples = some((f"({' '.join(filter(None, key))})" for key in extra), 3)
            notes.append(f"Rows of the model that are not in the export, by {', '.join(keys)}: {examples}.")


def _leave(pairing: Pairing, export: Export, reasons: Array) -> None:
    if (strays := reasons != "").any():
        pairing.strays.append(Strays(export.rows(strays), reasons[strays]))


def _with_units(columns: Mapping[str, Figures], units: UnitSystem) -> dict[str, Figures]:
    return {name: c._replace(unit=c.unit or units.unit(c.kind.dimension)) for name, c in columns.items()}


def _si(column: Figures) -> Floats:
    return column.values * (column.unit or SI.unit(column.kind.dimension)).scale


def _part(columns: Mapping[str, Array], rows: Array) -> dict[str, Array]:
    return {name: values[rows] for name, values in columns.items()}

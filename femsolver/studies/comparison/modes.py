"""What is arbitrary in a mode: its sign, its scale, and how repeated modes are mixed."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from femsolver.arrays import Array, Floats, Ints
from femsolver.readers.exports import Export, layouts
from femsolver.studies.comparison.pairs import Matched, Pairs
from femsolver.studies.comparison.subject import Subject
from femsolver.tables import Table
from femsolver.units import UnitSystem, parse_unit

# A shape has unit modal mass in the units that ETABS stores the model in, which its tables do not state.
_STORED_UNITS = ("kN, m", "N, mm", "N, m", "lb, in", "kip, in", "kip, ft", "kgf, mm", "kgf, cm", "kgf, m", "tonf, m")
_FORCES = ("N", "kN", "lb", "kip", "kgf", "tonf")
_RECOGNISED = 0.05


def summed_ratios(matched: Matched, modes: Ints, subject: Subject, notes: list[str]) -> list[Matched]:
    """Repeated modes share their mass in any proportion, so only their sum can be compared."""
    shares = {name: pairs for name, pairs in matched.columns.items() if pairs.kind == layouts.SHARE}
    alone = {name: np.ones(len(modes), dtype=bool) for name in shares}
    sums = []
    for group in subject.mode_groups:
        rows = np.flatnonzero(np.isin(modes, group))
        if len(group) == 1 or not len(rows) or not shares:
            continue
        for name in shares:
            alone[name][rows] = name.startswith("Sum") & (modes[rows] == group[-1])
        label = "+".join(map(str, group))
        if sorted(modes[rows]) != list(group):
            notes.append(f"Modes {label} are repeated and not listed once each, so their mass ratios are not compared.")
            continue
        notes.append(f"Modes {label} are repeated, so the sums of their mass ratios are compared.")
        first = matched.export.rows(rows[:1])
        export = replace(first, keys={**first.keys, "Mode": np.array([label], dtype=object)})
        sums.append(Matched(export, {n: _sum(p.rows(rows)) for n, p in shares.items() if not n.startswith("Sum")}))
    kept = {name: pairs._replace(theirs=np.where(alone[name], pairs.theirs, np.nan)) for name, pairs in shares.items()}
    return [Matched(matched.export, {**matched.columns, **kept}), *sums]


def _sum(pairs: Pairs) -> Pairs:
    ours, theirs, rounding = (values.sum(keepdims=True) for values in (pairs.ours, pairs.theirs, pairs.rounding))
    return pairs.rows(np.array([0]))._replace(ours=ours, theirs=theirs, rounding=rounding)


def aligned_shapes(
    export: Export, theirs: Mapping[str, Floats], table: Table, rows: Ints, subject: Subject, notes: list[str]
) -> dict[str, Floats]:
    """Our table's columns of motion, with each mode given the export's sign, mixture and normalisation."""
    weights = {layouts.DISPLACEMENT: 1.0, layouts.ROTATION: subject.extents[:2].max() / 2}
    motions = {n: weights[k] for n, k in export.layout.figures.items() if k in weights and n in table.columns}
    weight = np.array(list(motions.values()))
    shapes = np.column_stack([table[name] for name in motions]).reshape(len(subject.results.periods), -1, len(weight))
    target = np.column_stack([theirs.get(name, np.full(len(rows), np.nan)) for name in motions]) * weight
    mode, point = np.divmod(rows, shapes.shape[1])
    scales = []
    for group in subject.mode_groups:
        own = np.array(group) - 1
        listed = own[np.isin(own, mode)]
        if len(listed):
            given = np.isfinite(target)
            targets = [target[mode == m][given[mode == m]] for m in listed]
            bases = [(shapes[own][:, point[mode == m]] * weight)[:, given[mode == m]].T for m in listed]
            mixture = _mixture(bases, targets)
            shapes[listed] = np.tensordot(mixture.T, shapes[own], 1)
            for basis, wanted, parts in zip(bases, targets, mixture.T):
                size = np.linalg.norm(basis @ parts)
                if size > 1e-3 * np.abs(shapes[own] * weight).max() and wanted.any():
                    scales.append(float(np.linalg.norm(wanted) / size))
            if len(group) > 1:
                notes.append(f"Modes {'+'.join(map(str, group))} are repeated, so ours are mixed as the export's are.")
    scale = _normalisation(scales, subject.results.model.layout.units, export, notes)
    return {name: shapes[..., k].ravel() * scale for k, name in enumerate(motions)}


def _mixture(bases: list[Floats], targets: list[Floats]) -> Floats:
    """The orthonormal combinations (ours, theirs) nearest to their shapes; for a single mode, its sign."""
    fit: list[Array]
    if len(targets) == bases[0].shape[1]:
        fit = [basis.T @ target for basis, target in zip(bases, targets)]
    else:
        fit = [np.linalg.lstsq(basis, target, rcond=1e-6)[0] for basis, target in zip(bases, targets)]
    left, _, right = np.linalg.svd(np.column_stack(fit), full_matrices=False)
    return left @ right


def _normalisation(scales: list[float], model_units: UnitSystem, export: Export, notes: list[str]) -> float:
    """The factor on our SI shapes: that of some units, never a free fit, which a single figure would always pass."""
    lengths = [c.unit for c in export.figures.values() if c.unit and c.kind == layouts.DISPLACEMENT]
    own = [UnitSystem(parse_unit(force), length) for length in lengths[:1] for force in _FORCES]
    systems = (model_units, *map(UnitSystem.parse, _STORED_UNITS), *own)
    choices = {units: float(np.sqrt(units.force.scale * units.length.scale)) for units in systems}
    found = np.median(scales) if scales else choices[model_units]
    misfits = {units: round(abs(float(np.log(found / choice))), 9) for units, choice in choices.items()}
    units = min(misfits, key=misfits.__getitem__) if min(misfits.values()) < _RECOGNISED else model_units
    notes.append(f"Our mode shapes are given the export's signs, and unit modal mass in {units}.")
    return choices[units]

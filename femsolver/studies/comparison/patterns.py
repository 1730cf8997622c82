"""Differences that share one factor or one offset: a unit or an origin, not the solver."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Array, Bools, Floats
from femsolver.model.objects import ACTIONS
from femsolver.readers.exports.layouts import CASE, PERIOD, POSITION
from femsolver.studies.comparison.pairs import Matched, Pairs
from femsolver.units import GRAVITY, Unit, UnitSystem, parse_unit
from femsolver.units.dimensions import LENGTH, NUMBER, Dimension

_ALIKE = 0.02  # how closely differences must agree to share a factor or an offset
_FEWEST = 3  # figures, for a pattern that is no known unit
_LENGTHS, _FORCES = ("in", "ft", "mm", "m", "cm"), ("kip", "kN", "lb", "N", "tonf", "kgf")
_ABOUT_ORIGIN = {"base_reactions": ACTIONS, "story_forces": ("VX", "VY", "P", "MX", "MY", "T")}


class _Scope(NamedTuple):
    words: str
    pairs: list[Pairs]


def patterns(matched: Matched, tolerance: float) -> list[str]:
    """What the differences beyond the tolerance have in common, said once at the widest scope where it holds."""
    columns = {name: pairs for name, pairs in matched.columns.items() if pairs.compared.any()}
    failing = {name: np.abs(pairs.relative) > tolerance for name, pairs in columns.items()}
    found: list[str] = []
    if moved := _moved_origin(matched, failing):
        return [moved]
    for words, names, rows in _scopes(matched, columns):
        if any((failing[name] & rows).any() for name in names):
            scope = _Scope(words, [columns[name].rows(rows & columns[name].compared) for name in names])
            one_axis = len(names) == 1 or (
                {p.kind for p in scope.pairs} == {POSITION} and len({n[0] for n in names}) == 1
            )
            factor, is_unit = _factor(scope, tolerance)
            if said := (factor if is_unit or not one_axis else _offset(scope) or factor):
                found.append(said)
                failing |= {name: failing[name] & ~rows for name in names}
    return found


def cut_repetition(matched: Matched, modes: int, tolerance: float) -> list[str]:
    """The last mode that was solved may be one of a repeated pair, which its period alone cannot show."""
    last = matched.export.keys.get("Mode", np.zeros(0, dtype=object)) == str(modes)
    if not last.any():
        return []
    failing = {p.kind for p in matched.columns.values() if (np.abs(p.relative[last]) > tolerance).any()}
    if not failing or PERIOD in failing:
        return []
    return [
        f"Mode {modes} is the last that was solved. If the next one repeats it, solve more modes to allow for that."
    ]


def _scopes(matched: Matched, columns: Mapping[str, Pairs]) -> Iterator[tuple[str, list[str], Bools]]:
    everything = np.ones(len(matched.export.lines), dtype=bool)
    kinds = {name: pairs.kind for name, pairs in columns.items()}
    if len(set(kinds.values())) > 1:
        yield "figure", list(columns), everything
    for kind in dict.fromkeys(kinds.values()):
        alike = [name for name in columns if kinds[name] == kind]
        groups = [[name for name in alike if name[0] == axis] for axis in "XYZ"] if kind == POSITION else []
        for names in filter(None, (alike, *groups)):
            yield ", ".join(names), names, everything
    yield from ((name, [name], everything) for name in columns)
    cases: Array = matched.export.keys.get(CASE, everything[:0])
    responses = [name for name in columns if kinds[name].dimension != NUMBER or name == "Drift"]
    for case in dict.fromkeys(cases):
        yield f"figure of case {case}", [name for name in responses if kinds[name] != POSITION], cases == case


def _factor(scope: _Scope, tolerance: float) -> tuple[str, bool]:
    """The sentence, if there is one factor, and whether a unit accounts for it."""
    ours, theirs, rounding, noise = (
        np.concatenate([getattr(pairs, field) for pairs in scope.pairs])
        for field in ("ours", "theirs", "rounding", "noise")
    )
    small = np.concatenate([pairs.floor * (pairs.kind != POSITION) for pairs in scope.pairs])
    clear = (np.abs(theirs) > 10 * rounding) & (theirs != 0) & (np.abs(ours) > np.maximum(small, 100 * noise))
    if not clear.any():
        return "", False
    factor = float(np.median(theirs[clear] / ours[clear]))
    spread = min(_ALIKE, abs(factor - 1) / 4)
    slack = spread * np.maximum(np.abs(theirs), abs(factor) * small) + rounding + abs(factor) * noise
    if abs(factor - 1) <= tolerance or (np.abs(theirs - factor * ours) > slack).any():
        return "", False
    shown = f"{factor:.4g}" if abs(factor) >= 0.5 else f"{'-' * (factor < 0)}1/{1 / abs(factor):.4g}"
    said = f"Every {scope.words} in the export is ours times one factor, {shown}"
    if abs(factor + 1) < _ALIKE:
        return f"{said}: that is a sign convention or a reversed axis, not the solver.", True
    moving = [pairs for pairs in scope.pairs if (np.abs(pairs.ours) > 100 * pairs.noise).any()]
    precision = min(float(np.median(rounding[clear] / np.abs(theirs[clear]))) + _ALIKE / 2, _ALIKE)
    if cause := _unit_cause(factor, moving, precision):
        return f"{said} ({cause}): that is a unit, not the solver.", True
    if clear.sum() < _FEWEST:
        return "", False
    return f"{said}. That is no usual unit: look for one input that scales them all, such as a load, mass or E.", False


def _unit_cause(factor: float, columns: list[Pairs], precision: float) -> str:
    dimension = columns[0].kind.dimension
    known = {}
    if dimension == NUMBER:
        known["per cent"] = 100.0
    if dimension == Dimension(angle=1):
        known["degrees in a radian"] = float(np.degrees(1))
    gravities = {f"g in {length}/s2": GRAVITY / parse_unit(length).scale for length in _LENGTHS}
    if dimension.time == 2:  # a weight for a mass
        known |= gravities
    known |= {"inches in a foot": 12.0, "a metric prefix, or pounds in a kip": 1000.0}
    if dimension.time == 1:  # a period goes with the root of the mass
        known |= {
            f"the square root of {name}, as when a weight is taken for a mass": g**0.5 for name, g in gravities.items()
        }
    for name, size in known.items():
        if min(abs(factor / size - 1), abs(factor * size - 1)) < precision:
            return name
    for units in (UnitSystem(parse_unit(f), parse_unit(length)) for f in _FORCES for length in _LENGTHS):
        if all(abs(factor * units.scale(p.kind.dimension) / p.unit.scale - 1) < precision for p in columns):
            return f"as if it were in {units.unit(dimension).label}, not {columns[0].unit.label}"
    return next(
        (name for name, g in gravities.items() if min(abs(factor / g - 1), abs(factor * g - 1)) < precision), ""
    )


def _offset(scope: _Scope) -> str:
    gaps = np.concatenate([pairs.theirs - pairs.ours for pairs in scope.pairs])
    allowance = np.concatenate([pairs.allowance for pairs in scope.pairs])
    offset, is_place = float(np.median(gaps)), scope.pairs[0].kind == POSITION
    if len(gaps) < (2 if is_place else _FEWEST) or (np.abs(gaps - offset) > _ALIKE * abs(offset) + allowance).any():
        return ""
    ours = np.concatenate([pairs.ours for pairs in scope.pairs])
    if not is_place and np.ptp(ours) < 0.1 * np.abs(ours).max():
        return ""
    cause = "that is an origin, not the solver" if is_place else "look for a datum or one load that differs"
    return f"Every {scope.words} in the export is ours plus one offset, {_shown(offset, scope.pairs[0].unit)}: {cause}."


def _moved_origin(matched: Matched, failing: Mapping[str, Bools]) -> str:
    """Moments about another origin differ by one arm crossed with the forces."""
    names = _ABOUT_ORIGIN.get(matched.export.layout.name, ())
    if not names or not set(names) <= set(failing) or any(failing[name].any() for name in names[:3]):
        return ""
    forces, moments = ([matched.columns[name] for name in part] for part in (names[:3], names[3:]))
    force = np.column_stack([pairs.ours for pairs in forces])
    gaps = np.column_stack([pairs.theirs - pairs.ours for pairs in moments])
    given = np.isfinite(gaps)
    if sum(failing[name].sum() for name in names[3:]) < _FEWEST:
        return ""
    crossed = np.cross(np.eye(3), force[:, None]).transpose(0, 2, 1)[given]
    arm = np.linalg.lstsq(crossed, gaps[given], rcond=1e-6)[0]
    allowance = np.column_stack([pairs.allowance + _ALIKE * pairs.floor for pairs in moments])[given]
    if (np.abs(crossed @ arm - gaps[given]) > _ALIKE * np.abs(gaps[given]) + allowance).any():
        return ""
    unit = next(
        (u for u in map(parse_unit, _LENGTHS) if np.isclose(u.scale * forces[0].unit.scale, moments[0].unit.scale)),
        Unit("m", 1.0, LENGTH),
    )
    parts = (f"{_shown(d, unit)} in {axis}" for axis, d in zip("XYZ", arm) if abs(d) > 1e-3 * np.abs(arm).max())
    return f"The moments fit one offset in coordinates, {', '.join(parts)}: that is an origin, not the solver."


def _shown(value: float | Floats, unit: Unit) -> str:
    return f"{value / unit.scale:.5g} {unit.label}".strip()

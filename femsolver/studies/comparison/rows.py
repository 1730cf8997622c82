"""Find each exported row's partner in our table, by the keys that the export has."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Array, Bools, Ints
from femsolver.errors import some
from femsolver.readers.exports.layouts import CASE_KEYS
from femsolver.studies.comparison.names import Names, Spellings
from femsolver.studies.comparison.subject import texts
from femsolver.tables import Table, columns_of

_SAME = 1e-9  # of a column's largest value


class Partners(NamedTuple):
    rows: Ints  # in our table; -1 for none
    reasons: Array  # why there is none


def translated(keys: Mapping[str, Array], table: Table, names: Names, notes: list[str]) -> dict[str, Array]:
    """The keys in the model's spelling, where it has one. Cases come translated already."""
    wanted = dict(keys)
    for column, values in keys.items():
        if column not in CASE_KEYS:
            ours = Spellings(texts(table[column]))
            mapped = {name: names.mapped(column, name) or name for name in dict.fromkeys(values)}
            spelt = {name: ours.find(target) or target for name, target in mapped.items()}
            wanted[column] = np.array([spelt[name] for name in values], dtype=object)
    if "Diaphragm" in wanted and "Story" in wanted:
        wanted["Diaphragm"] = _only_diaphragms(wanted, table, notes)
    return wanted


def find_partners(
    wanted: Mapping[str, Array], table: Table, count: int, needed: Mapping[str, Bools] | None
) -> Partners:
    """A key that is absent or blank fits any row. Several rows are one partner if the `needed` figures are the same."""
    ours = {column: texts(table[column]) for column in wanted}
    known = {column: set(values) for column, values in ours.items()}
    indexes: dict[tuple[str, ...], dict[tuple[str, ...], list[int]]] = {}
    slight = {column: _SAME * np.nanmax(np.abs(table[column]), initial=0) for column in needed or ()}
    found = Partners(np.full(count, -1), np.full(count, "", dtype=object))
    alike = _index([*wanted.values(), *(needed or {}).values()], count)
    for cells, rows in alike.items():
        key = {column: cell for column, cell in zip(wanted, cells) if cell}
        columns = tuple(key)
        if columns not in indexes:
            indexes[columns] = _index([ours[column] for column in columns], len(table))
        fits = indexes[columns].get(tuple(key.values()), [])
        if not fits:
            found.reasons[rows] = _absence(key, known)
        elif len(fits) == 1 or (
            needed is not None and all(np.ptp(table[c][fits]) <= slight[c] for c in needed if needed[c][rows[0]])
        ):
            found.rows[rows] = fits[0]
        else:
            found.reasons[rows] = _ambiguity(table, fits)
    return found


def _index(columns: list[Array], count: int) -> dict[tuple[str, ...], list[int]]:
    index: dict[tuple[str, ...], list[int]] = {}
    for row, key in enumerate(zip(*columns) if columns else [()] * count):
        index.setdefault(key, []).append(row)
    return index


def _absence(key: Mapping[str, str], known: Mapping[str, set[str]]) -> str:
    for column, name in key.items():
        if column == "Mode" and name not in known[column]:
            return f"the mode is not among the {len(known[column])} that were solved"
        if name not in known[column]:
            return f"the model's table has no {column.lower()} '{name}'"
    return f"the model's table has no row with this {' and '.join(c.lower() for c in key if c not in CASE_KEYS)}"


def _ambiguity(table: Table, fits: list[int]) -> str:
    keys = [column for column in columns_of(table) if column.unit is None or column.name == "Station"]
    differing = (column.name for column in keys if len(set(column.values[fits])) > 1)
    return f"several of the model's rows fit; they differ in {some(differing) or 'their figures'}"


def _only_diaphragms(wanted: Mapping[str, Array], table: Table, notes: list[str]) -> Array:
    """A story with one diaphragm on each side needs no mapping of its name."""
    ours, theirs = (_by_story(side["Story"], side["Diaphragm"]) for side in (table, wanted))
    renamed = {
        story: (*own, *ours[story])
        for story, own in theirs.items()
        if len(own) == len(ours.get(story, ())) == 1 and own != ours[story] and own != {""}
    }
    for their_name, our_name in dict.fromkeys(renamed.values()):
        notes.append(f"Diaphragm {their_name} is taken for {our_name}, the only one on its story.")
    pairs = zip(wanted["Story"], wanted["Diaphragm"])
    return np.array([renamed[story][1] if story in renamed else name for story, name in pairs], dtype=object)


def _by_story(stories: Array, diaphragms: Array) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for story, name in zip(stories, diaphragms):
        found.setdefault(story, set()).add(name)
    return found

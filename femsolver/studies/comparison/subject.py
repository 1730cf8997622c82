"""Our side of a comparison: the result tables in SI, and the sizes that tell a small figure from a large one."""

from functools import cached_property

import numpy as np

from femsolver.arrays import Array, Floats
from femsolver.readers.exports.layouts import CASE, CASE_KEYS
from femsolver.results import Results, solution_of
from femsolver.studies.comparison.names import Spellings
from femsolver.tables import Table
from femsolver.units import SI

REPEATED = 1e-3  # periods this close belong to one repeated mode


class Subject:
    def __init__(self, results: Results) -> None:
        self.results = results
        self._sizes: dict[str, tuple[float, float]] = {}

    def table(self, name: str, cases: list[str] | None = None) -> Table:
        return self.results.table(name, cases, str(SI))

    @cached_property
    def steps(self) -> dict[str, set[tuple[str, str]]]:
        """Each case's step types and numbers."""
        table = self.table("base_reactions")
        steps: dict[str, set[tuple[str, str]]] = {}
        for case, step_type, number in zip(*(table[key] for key in CASE_KEYS)):
            steps.setdefault(case, set()).add((step_type, str(number)))
        return steps

    @cached_property
    def cases(self) -> Spellings:
        return Spellings(self.steps)

    @cached_property
    def extents(self) -> Floats:
        """The structure's size along X, Y and Z; its largest where it has none."""
        extents = np.ptp(solution_of(self.results).mesh.joints.xyz, axis=0)
        return np.where(extents > 1e-6 * extents.max(), extents, extents.max() or 1.0)

    @cached_property
    def mode_groups(self) -> list[range]:
        """The modes' numbers, repeated ones together."""
        periods, starts = self.results.periods, [0]
        for mode, period in enumerate(periods):
            if period < periods[starts[-1]] * (1 - REPEATED):
                starts.append(mode)
        return [range(a + 1, b + 1) for a, b in zip(starts, [*starts[1:], len(periods)]) if b > a]

    def response(self, cases: Array) -> Floats:
        """The largest displacement and the largest reaction (cases, 2), counting turns and moments over the size."""
        size = self.extents.max()
        for case in dict.fromkeys(cases):
            if case not in self._sizes:
                motion, action = self.table("joint_displacements", [case]), self.table("joint_reactions", [case])
                self._sizes[case] = (
                    max(_largest(motion, "UX UY UZ"), _largest(motion, "RX RY RZ") * size),
                    max(_largest(action, "FX FY FZ"), _largest(action, "MX MY MZ") / size),
                )
        return np.array([self._sizes[case] for case in cases]).reshape(-1, 2)


def blocks(table: Table) -> Array:
    """For each row, the case or mode that it belongs to."""
    key = next((key for key in (CASE, "Mode") if key in table.columns), None)
    return texts(table[key]) if key else np.full(len(table), "", dtype=object)


def texts(values: Array) -> Array:
    return values if values.dtype == object else values.astype(str).astype(object)


def _largest(table: Table, columns: str) -> float:
    return max(float(np.nanmax(np.abs(table[column]), initial=0)) for column in columns.split())

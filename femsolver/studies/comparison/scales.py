"""How small is nearly zero, for each kind of figure."""

import numpy as np

from femsolver.arrays import Floats, Ints
from femsolver.readers.exports import layouts as kinds
from femsolver.readers.exports.layouts import CASE, Kind, Layout
from femsolver.studies.comparison.pairs import Pairs
from femsolver.studies.comparison.subject import Subject, blocks
from femsolver.tables import Table

NEARLY_ZERO = 0.01  # of the largest figure of the same kind in the same table and case
_NOISE = 1e-8  # of the case's largest response
_LEAST = 1e-12  # in SI, for a case without any load

# A displacement (0) or a force (1), times this power of the structure's size.
_RESPONSES = {
    kinds.DISPLACEMENT: (0, 0),
    kinds.ROTATION: (0, -1),
    kinds.DRIFT: (0, -1),
    kinds.FORCE: (1, 0),
    kinds.MOMENT: (1, 1),
}
_DIVISORS = {"Ratio": ("Average", "Avg Drift"), "Stiff X": ("Drift X",), "Stiff Y": ("Drift Y",)}


class Scales:
    """The sizes that apply to some rows of our table."""

    def __init__(self, subject: Subject, layout: Layout, table: Table, rows: Ints) -> None:
        self._subject, self._table, self._rows = subject, table, rows
        self._kinds = {name: kind for name, kind in layout.figures.items() if name in table.columns}
        self._size = float(subject.extents.max())
        places: dict[str, int] = {}
        self._block = np.array([places.setdefault(name, len(places)) for name in blocks(table)], dtype=np.int64)
        self._count = len(places)
        self._response = np.zeros((len(rows), 2))
        if CASE in table.columns:
            self._response = subject.response(np.array(list(places), dtype=object))[self._block[rows]]
        for kind, (which, power) in _RESPONSES.items():
            self._response[:, which] = np.maximum(self._response[:, which], self._largest(kind) / self._size**power)

    def applied(self, name: str, pairs: Pairs) -> Pairs:
        ones, kind = np.ones(len(self._rows)), pairs.kind
        if kind in _RESPONSES:
            which, power = _RESPONSES[kind]
            noise = _NOISE * self._response[:, which] * self._size**power + _LEAST
            return pairs._replace(noise=noise, floor=NEARLY_ZERO * self._largest(kind))
        if kind == kinds.POSITION:  # a coordinate's own size depends only on where the origin is
            extent = float(self._subject.extents["XYZ".index(name[0])])
            return pairs._replace(noise=_NOISE * extent * ones, floor=extent * ones, ceiling=extent)
        if kind in (kinds.SHARE, kinds.IMBALANCE):
            return pairs._replace(noise=_NOISE * ones, floor=NEARLY_ZERO * ones)
        noise, floor = _LEAST * (1 + np.nan_to_num(np.abs(pairs.ours))), 0 * ones
        for divisor in set(_DIVISORS.get(name, ())).intersection(self._kinds):
            # A quotient is no more certain than a divisor that is nearly zero.
            below = np.maximum(np.abs(self._table[divisor][self._rows]), _LEAST)
            floor = np.nan_to_num(np.abs(pairs.theirs) * NEARLY_ZERO * self._largest(self._kinds[divisor]) / below)
            noise += np.nan_to_num(np.abs(pairs.ours) * _NOISE * self._response[:, 0] / below)
        return pairs._replace(noise=noise, floor=floor)

    def _largest(self, kind: Kind) -> Floats:
        largest = np.zeros(self._count)
        for name, own in self._kinds.items():
            if own == kind:
                np.maximum.at(largest, self._block, np.nan_to_num(np.abs(self._table[name])))
        return largest[self._block[self._rows]]

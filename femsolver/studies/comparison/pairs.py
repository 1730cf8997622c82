"""Figures side by side, and the one rule that judges them."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Array, Bools, Floats
from femsolver.readers.exports import Export
from femsolver.readers.exports.layouts import Kind
from femsolver.units import Unit


class Pairs(NamedTuple):
    """One column of ours beside the export's, in SI. A row is compared where both are numbers."""

    kind: Kind
    unit: Unit  # the export's
    ours: Floats
    theirs: Floats
    rounding: Floats  # of their figure, and of the station that it is given for
    noise: Floats  # what arithmetic alone may leave where the answer is zero
    floor: Floats  # a smaller figure is nearly zero, and its difference is measured against this
    ceiling: float = np.inf

    @property
    def compared(self) -> Bools:
        return np.isfinite(self.ours) & np.isfinite(self.theirs)

    @property
    def allowance(self) -> Floats:
        return self.rounding + self.noise

    @property
    def relative(self) -> Floats:
        """The signed difference that rounding cannot explain, as a share of their figure."""
        difference = self.ours - self.theirs
        unexplained = np.sign(difference) * np.maximum(np.abs(difference) - self.allowance, 0)
        size = np.minimum(np.maximum(np.abs(self.theirs), np.maximum(self.floor, self.allowance)), self.ceiling)
        return unexplained / size + 0.0

    @property
    def both_zero(self) -> Bools:
        return (np.abs(self.ours) <= self.allowance) & (np.abs(self.theirs) <= self.allowance)

    def rows(self, chosen: Array) -> "Pairs":
        ours, theirs, rounding, noise, floor = (values[chosen] for values in self[2:7])
        return self._replace(ours=ours, theirs=theirs, rounding=rounding, noise=noise, floor=floor)


class Matched(NamedTuple):
    """Exported rows that found a partner."""

    export: Export
    columns: Mapping[str, Pairs]


class Strays(NamedTuple):
    """Exported rows that found none, each with the reason."""

    export: Export
    reasons: Array


class Pairing(NamedTuple):
    """All that became of one exported table."""

    export: Export
    matched: list[Matched]
    strays: list[Strays]
    notes: list[str]

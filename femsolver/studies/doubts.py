"""Warnings about an answer that is right for the model, but should not be trusted as it stands."""

from collections.abc import Iterator

import numpy as np

from femsolver.analysis.solution import Solution
from femsolver.arrays import norm
from femsolver.errors import Source
from femsolver.units.dimensions import LENGTH

_FEW_DIGITS = 5
_IMBALANCE = 1e-6
_LARGE_MOTION = 0.1  # of the structure's size


def doubts(solution: Solution, digits: float) -> Iterator[str]:
    mesh, statics = solution.mesh, solution.statics
    model = mesh.model
    source = Source(model.file)
    if digits < _FEW_DIGITS:
        yield source.says(
            f"rounding may leave only about {digits:.0f} digits of the results right. The structure is nearly a "
            "mechanism, or its stiffnesses are many orders of magnitude apart."
        )
    size = np.ptp(mesh.joints.xyz, axis=0).max()
    travel = norm(statics.displacements[: mesh.joints.count, :3].transpose(2, 0, 1))
    for case, imbalance, own in zip(model.cases, statics.imbalance, travel):
        if imbalance > _IMBALANCE:
            yield source.says(
                f"the reactions of load case {case.name} miss its loads by {imbalance:.1e} of their size."
            )
        if 0 < _LARGE_MOTION * size < own.max():
            yield source.says(
                f"load case {case.name} moves {mesh.joints.title(int(own.argmax()))} by "
                f"{model.layout.units.show(own.max(), LENGTH)}, too far for a linear analysis. Check the units, the "
                "supports and the releases."
            )

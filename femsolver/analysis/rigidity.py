"""Centres of rigidity, as ETABS defines them: each floor loaded alone, with all the others free to move."""

import numpy as np

from femsolver.analysis.structure import Structure
from femsolver.arrays import Floats

_AT_ONCE = 32  # right-hand sides, to bound memory


def centres_of_rigidity(structure: Structure) -> Floats:
    """X and Y (floors, 2); NaN for a floor that cannot turn.

    By reciprocity, the point where a force turns the floor not at all is the point that a torque does not move.
    """
    mesh = structure.mesh
    centres = np.full((len(mesh.masters), 2), np.nan)
    for first in range(0, len(mesh.masters), _AT_ONCE):
        masters = mesh.masters[first : first + _AT_ONCE]
        ux, uy, rz = (structure.expansion[6 * masters + freedom] for freedom in (0, 1, 5))
        if rz.nnz:
            motion = structure.solve(rz.T.toarray())
            along_x, along_y, turn = ((rows @ motion).diagonal() for rows in (ux, uy, rz))
            turn = np.where(np.abs(rz).sum(axis=1) > 1e-12, turn, np.nan)
            centres[first : first + _AT_ONCE] = (
                mesh.joints.xyz[masters, :2] + np.column_stack([-along_y, along_x]) / turn[:, None]
            )
    return centres

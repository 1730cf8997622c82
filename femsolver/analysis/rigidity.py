"""Centres of rigidity, as ETABS defines them: each floor loaded alone, with all the others free to move."""

import numpy as np

from femsolver.analysis.structure import Structure
from femsolver.arrays import Floats


def centres_of_rigidity(structure: Structure) -> Floats:
    """X and Y (floors, 2); NaN for a floor that cannot turn.

    By reciprocity, the point where a force turns the floor not at all is the point that a torque does not move.
    """
    mesh = structure.mesh
    count = len(mesh.masters)
    rows = structure.expansion[(6 * mesh.masters + np.array([[1], [0], [5]])).ravel()]
    turns = np.abs(rows[2 * count :]).sum(axis=1) > 1e-12
    if not turns.any():
        return np.full((count, 2), np.nan)
    under_torque = structure.factor.flexibility(rows.T, 2 * count).reshape(3, count, count)
    along_y, along_x, turn = under_torque.diagonal(axis1=1, axis2=2)
    return (
        mesh.joints.xyz[mesh.masters, :2]
        + np.column_stack([-along_y, along_x]) / np.where(turns, turn, np.nan)[:, None]
    )

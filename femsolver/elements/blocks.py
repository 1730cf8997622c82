"""What frames and shells share: a local stiffness, and a 6 x 6 map from global to local motion at each joint."""

from typing import NamedTuple

import numpy as np
from numba import njit

from femsolver.arrays import Floats, Ints


class Elements(NamedTuple):
    joints: Ints  # (n, corners)
    stiffness: Floats  # (n, 6 corners, 6 corners), local
    to_local: Floats  # (n, corners, 6, 6)

    def local_motion(self, displacements: Floats, chosen: Ints) -> Floats:
        """The local displacements (chosen, 6 corners, cases)."""
        motion = self.to_local[chosen] @ displacements[self.joints[chosen]]
        return motion.reshape(len(chosen), self.stiffness.shape[1], displacements.shape[2])

    def local_forces(self, displacements: Floats) -> Floats:
        """The forces (n, 6 corners, cases) that the joints exert on each element to give it these displacements."""
        forces = np.zeros((*self.stiffness.shape[:2], displacements.shape[2]))
        if forces.size:
            _multiply(self.joints, self.stiffness, self.to_local, np.ascontiguousarray(displacements), forces)
        return forces

    def to_global(self, forces: Floats) -> Floats:
        """Local forces (n, 6 corners, cases) as global ones (n, corners, 6, cases)."""
        return self.to_local.transpose(0, 1, 3, 2) @ forces.reshape(*self.joints.shape, 6, forces.shape[2])

    def add_to(self, first: Ints, columns: Ints, blocks: Floats) -> None:
        """Add the global stiffness to a block sparse row matrix with 6 x 6 blocks and sorted columns."""
        if len(self.joints):
            _scatter(self.joints, self.stiffness, self.to_local, first, columns, blocks)


def rotations(axes: Floats, corners: int) -> Floats:
    to_local = np.zeros((len(axes), corners, 6, 6))
    to_local[:, :, :3, :3] = to_local[:, :, 3:, 3:] = axes[:, None]
    return to_local


@njit(cache=True)
def _multiply(joints: Ints, stiffness: Floats, to_local: Floats, displacements: Floats, forces: Floats) -> None:
    for element in range(len(joints)):
        for corner in range(joints.shape[1]):
            for i in range(6):
                for case in range(displacements.shape[2]):
                    motion = 0.0
                    for j in range(6):
                        motion += to_local[element, corner, i, j] * displacements[joints[element, corner], j, case]
                    for row in range(stiffness.shape[1]):
                        forces[element, row, case] += stiffness[element, 6 * corner + i, row] * motion


@njit(cache=True)
def _scatter(joints: Ints, stiffness: Floats, to_local: Floats, first: Ints, columns: Ints, blocks: Floats) -> None:
    half = np.empty((6, 6))
    for element in range(len(joints)):
        for a in range(joints.shape[1]):
            for b in range(joints.shape[1]):
                block = first[joints[element, a]]
                while columns[block] != joints[element, b]:
                    block += 1
                for i in range(6):
                    for j in range(6):
                        total = 0.0
                        for k in range(6):
                            total += stiffness[element, 6 * a + i, 6 * b + k] * to_local[element, b, k, j]
                        half[i, j] = total
                for i in range(6):
                    for j in range(6):
                        total = 0.0
                        for k in range(6):
                            total += to_local[element, a, k, i] * half[k, j]
                        blocks[block, i, j] += total

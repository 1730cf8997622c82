"""The flat shell: a membrane and a plate in the mean plane, with a rigid link to each corner that lies off it."""

import numpy as np

from femsolver.arrays import Floats
from femsolver.elements.blocks import Elements, rotations
from femsolver.elements.interpolation import interpolate
from femsolver.elements.membrane import membrane_stiffness
from femsolver.elements.plate import plate_stiffness
from femsolver.mesh.data import Shells

MEMBRANE = np.arange(24).reshape(4, 6)[:, [0, 1, 5]].ravel()
PLATE = np.arange(24).reshape(4, 6)[:, [2, 3, 4]].ravel()
_NONE = np.zeros((0, 4, 3, 12))


def shell_elements(shells: Shells, strains: Floats = _NONE, curvatures: Floats = _NONE) -> Elements:
    stiffness = np.zeros((len(shells.joints), 24, 24))
    if len(stiffness):
        shape = interpolate(shells.local[..., :2], shells.is_triangle)
        stiffness[:, MEMBRANE[:, None], MEMBRANE] = membrane_stiffness(
            shape, shells.membrane, shells.corner_spring, strains
        )
        stiffness[:, PLATE[:, None], PLATE] = plate_stiffness(shape, shells.bending, shells.shear, curvatures)
    to_local = rotations(shells.axes, 4)
    warp = shells.local[..., 2:]
    to_local[:, :, 0, 3:] = -warp * shells.axes[:, None, 1]
    to_local[:, :, 1, 3:] = warp * shells.axes[:, None, 0]
    return Elements(shells.joints, stiffness, to_local)


def geometric_stiffness(shells: Shells, forces: Floats) -> Floats:
    """Between the corners' like translations (s, 4, 4), from the mean membrane state of local `forces` (s, 24, 1)."""
    membrane = mean_resultants(shells, forces)[:, :, :2, 0]
    shape = interpolate(shells.local[..., :2], shells.is_triangle)
    gradients, membrane = shape.corner[:, :4], (membrane + membrane.swapaxes(1, 2))[:, None] / 2
    return (shape.weight[..., None, None] * gradients.swapaxes(2, 3) @ membrane @ gradients).sum(axis=1)


def mean_resultants(shells: Shells, forces: Floats) -> Floats:
    """The mean force per length (s, 2, 3, states) on faces 1 and 2 along each axis: the sum of x f, over the area."""
    at_corners = forces.reshape(len(forces), 4, 6, forces.shape[2])[:, :, :3]
    return np.einsum("sca,scbn->sabn", shells.local[..., :2] / shells.area.sum(axis=1)[:, None, None], at_corners)

"""The flat shell: a membrane and a plate in the mean plane, with a rigid link to each corner that lies off it."""

import numpy as np

from femsolver.elements.blocks import Elements, rotations
from femsolver.elements.interpolation import interpolate
from femsolver.elements.membrane import membrane_stiffness
from femsolver.elements.plate import plate_stiffness
from femsolver.mesh.data import Shells

_MEMBRANE = np.arange(24).reshape(4, 6)[:, [0, 1, 5]].ravel()
_PLATE = np.arange(24).reshape(4, 6)[:, [2, 3, 4]].ravel()


def shell_elements(shells: Shells) -> Elements:
    stiffness = np.zeros((len(shells.joints), 24, 24))
    if len(stiffness):
        shape = interpolate(shells.local[..., :2], shells.is_triangle)
        stiffness[:, _MEMBRANE[:, None], _MEMBRANE] = membrane_stiffness(shape, shells.membrane, shells.corner_spring)
        stiffness[:, _PLATE[:, None], _PLATE] = plate_stiffness(shape, shells.bending, shells.shear)
    to_local = rotations(shells.axes, 4)
    warp = shells.local[..., 2:]
    to_local[:, :, 0, 3:] = -warp * shells.axes[:, None, 1]
    to_local[:, :, 1, 3:] = warp * shells.axes[:, None, 0]
    return Elements(shells.joints, stiffness, to_local)

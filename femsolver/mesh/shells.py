"""Shell elements: their axes, geometry and section stiffness."""

import numpy as np

from femsolver.arrays import Bools, Floats, Ints, norm, normalised
from femsolver.mesh.cells import Cells
from femsolver.mesh.data import Shells
from femsolver.model.building import Model
from femsolver.model.objects import is_tributary
from femsolver.model.properties import ShellSection
from femsolver.units import GRAVITY


def build_shells(model: Model, elements: Cells, xyz: Floats) -> Shells:
    corners = xyz[elements.corners]
    axes = _axes(corners)
    local = np.einsum("sij,scj->sci", axes, corners - corners.mean(axis=1, keepdims=True))
    size = np.abs(local).max(axis=(1, 2), keepdims=True, initial=0)
    local[..., 2:] *= np.abs(local[..., 2:]) > 1e-9 * size

    places: dict[ShellSection, int] = {}
    of_panel = np.array([places.setdefault(panel.section, len(places)) for panel in model.panels], dtype=np.int64)
    section = of_panel[elements.panel]
    stiffness = [_stiffness(one) for one in places]
    scalars = np.array([(s.thickness, s.material.unit_weight, s.modifiers.weight, s.modifiers.mass) for s in places])
    thickness, unit_weight, weight_factor, mass_factor = scalars.reshape(-1, 4)[section].T
    is_deck = np.array([is_tributary(panel) for panel in model.panels], dtype=bool)[elements.panel]
    return Shells(
        joints=elements.corners,
        panel=elements.panel,
        axes=axes,
        local=local,
        area=_corner_areas(local, elements.is_triangle),
        thickness=thickness,
        membrane=np.array([one[0] for one in stiffness]).reshape(-1, 3, 3)[section],
        bending=np.array([one[1] for one in stiffness]).reshape(-1, 3, 3)[section],
        shear=np.array([one[2] for one in stiffness]).reshape(-1, 2)[section],
        corner_spring=np.zeros((len(section), 4)),
        weight=thickness * unit_weight * weight_factor * ~is_deck,
        mass=thickness * unit_weight * mass_factor / GRAVITY,
    )


def corner_springs(model: Model, shells: Shells, one_per_panel: Bools, framed: Ints) -> Floats:
    """E t h^3 / (32 L) at each corner of a one-element panel that is among the `framed` joints."""
    sections = (panel.section for panel in model.panels)
    in_plane = np.array([s.material.E * s.thickness * (s.modifiers.f11 + s.modifiers.f22) / 2 for s in sections])
    length, height = np.ptp(shells.local[..., :2], axis=1).T
    spring = in_plane[shells.panel] * height**3 / (32 * length)
    return spring[:, None] * (one_per_panel[:, None] & np.isin(shells.joints, framed))


def _axes(corners: Floats) -> Floats:
    """Axis 3 is the right-hand normal. Axis 2 points up the slope, or along +Y in a level shell."""
    normal = normalised(np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]))
    level = norm(normal[:, :2]) < 1e-3
    first = normalised(np.cross(np.where(level[:, None], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]), normal))
    return np.stack([first, np.cross(normal, first), normal], axis=1)


def _corner_areas(local: Floats, triangle: Bools) -> Floats:
    """The integral of each corner's shape function: (A + the triangle of its two edges) / 6 in a quadrilateral."""
    forward, back = np.roll(local, -1, axis=1) - local, np.roll(local, 1, axis=1) - local
    at_corner = (forward[..., 0] * back[..., 1] - forward[..., 1] * back[..., 0]) / 2
    in_quad = (at_corner.sum(axis=1, keepdims=True) / 2 + at_corner) / 6
    return np.where(triangle[:, None], at_corner[:, :1] / 3 * [1, 1, 1, 0], in_quad)


def _stiffness(section: ShellSection) -> tuple[Floats, Floats, Floats]:
    """A modifier scales its own diagonal term, and a coupling term by the geometric mean of two."""
    material, factors, thickness = section.material, section.modifiers, section.thickness
    direct = material.E / (1 - material.nu**2)
    elastic = np.array([[direct, material.nu * direct, 0], [material.nu * direct, direct, 0], [0, 0, material.G]])
    in_plane, out_of_plane = np.sqrt(factors[0:3]), np.sqrt(factors[3:6])
    return (
        thickness * elastic * np.outer(in_plane, in_plane),
        thickness**3 / 12 * elastic * np.outer(out_of_plane, out_of_plane) * (section.behaviour != "membrane"),
        5 / 6 * material.G * thickness * np.array(factors[6:8]) * (section.behaviour == "thick"),
    )

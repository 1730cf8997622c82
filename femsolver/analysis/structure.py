"""A mesh made ready to solve: its elements, constraints and factorised stiffness."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats, Sparse
from femsolver.elements.blocks import Elements
from femsolver.elements.bowing import Bowing
from femsolver.elements.frame import frame_elements
from femsolver.elements.shell import shell_elements
from femsolver.mesh.data import Mesh
from femsolver.system.assembly import assemble
from femsolver.system.constraints import Constraints, build_constraints
from femsolver.system.diagnosis import mechanism_error, refuse_floating_parts
from femsolver.system.factor import Factor, Ordering, factorise, order_equations
from femsolver.system.idle import split_idle
from femsolver.system.softest import mechanism, softest_motion

_SINGULAR = 1e-14


class Geometric(NamedTuple):
    """The stiffness that axial and membrane forces add."""

    frames: Bowing
    shells: Floats  # (s, 4, 4), between the corners' like translations
    leaning: Sparse  # (6n, 6n), of weight that leans on the floors without being carried by any element


@dataclass(frozen=True)
class Structure:
    mesh: Mesh
    frames: Elements
    shells: Elements
    stiffness: Sparse  # (6n, 6n), unconstrained
    constraints: Constraints
    expansion: Sparse  # (6n, equations): all displacements from the unknowns
    idle: Sparse  # (6n, k): the motions of single joints that are held because nothing stiffens them
    ordering: Ordering
    factor: Factor
    digits: float  # about how many survive rounding
    geometric: Geometric | None = None  # already part of the stiffness

    def displacements(self, forces: Floats) -> Floats:
        """For forces (6n, k) on the joints, with the supports at rest."""
        return self.expansion @ self.factor.solve(self.expansion.T @ forces)


def in_one_floor(mesh: Mesh) -> Bools:
    """The frame elements that lie in one rigid floor, and so cannot stretch."""
    start, end = mesh.joints.floor[mesh.frames.joints].T
    return (start >= 0) & (start == end) & ~mesh.frames.arms[..., 2].any(axis=1)


def prepare(mesh: Mesh) -> Structure:
    """Raises UnstableError for a floating part or a mechanism."""
    refuse_floating_parts(mesh)
    constraints = build_constraints(mesh)
    frames, shells = frame_elements(mesh.frames, in_one_floor(mesh)), shell_elements(mesh.shells)
    stiffness = assemble([frames, shells], mesh.joints.spring)
    constrained = constraints.matrix.T.tocsr() @ stiffness @ constraints.matrix
    diagonal = np.abs(stiffness.diagonal())
    basis = split_idle(constrained, _uncancelled(constraints.matrix, diagonal), constraints.free, mesh.masters)
    expansion = constraints.matrix @ basis.stiff
    reduced = basis.stiff.T.tocsr() @ constrained @ basis.stiff
    del constrained

    scale = _uncancelled(expansion, diagonal)
    scale[scale == 0] = scale.max(initial=0) or 1
    ordering = order_equations(reduced, basis.joint, np.isin(basis.joint, mesh.masters))
    factor = factorise(reduced, ordering)
    ratio = softest_motion(reduced, scale, factor).ratio if factor else 0.0
    if factor is None or ratio < _SINGULAR:
        raise mechanism_error(mesh, (expansion @ mechanism(reduced, scale, ordering)).reshape(-1, 6))
    idle = constraints.matrix @ basis.idle
    return Structure(
        mesh, frames, shells, stiffness, constraints, expansion, idle, ordering, factor, 16 + np.log10(ratio)
    )


def stiffened(elastic: Structure, geometric: Geometric) -> Structure | None:
    """The structure with a geometric stiffness, or None if that buckles it."""
    if geometric.frames.buckled().any():
        return None
    frames, shells = (group._replace(stiffness=group.stiffness.copy()) for group in (elastic.frames, elastic.shells))
    frames.stiffness[geometric.frames.element] += geometric.frames.stiffness()
    for axis in range(3):
        shells.stiffness[:, axis::6, axis::6] += geometric.shells
    stiffness = assemble([frames, shells], elastic.mesh.joints.spring) + geometric.leaning
    factor = factorise(elastic.expansion.T.tocsr() @ stiffness @ elastic.expansion, elastic.ordering)
    if factor is None or not factor.is_definite():
        return None
    return replace(elastic, frames=frames, shells=shells, stiffness=stiffness, factor=factor, geometric=geometric)


def _uncancelled(mapping: Sparse, diagonal: Floats) -> Floats:
    """The diagonal of T' K T if nothing cancelled: the size of the terms whose rounding errors it holds."""
    return mapping.multiply(mapping).T @ diagonal

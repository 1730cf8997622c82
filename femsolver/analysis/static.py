"""Linear static cases: displacements, reactions and element forces, checked for equilibrium."""

from dataclasses import dataclass

import numpy as np

from femsolver.analysis.equilibrium import check_equilibrium
from femsolver.analysis.structure import Structure
from femsolver.arrays import Floats, Ints
from femsolver.elements.frame import fixed_end_forces
from femsolver.mesh.data import Loads
from femsolver.system.constraints import on_twins
from femsolver.system.diagnosis import refuse_idle_actions


@dataclass(frozen=True)
class Statics:
    """The last axis of every array is the load case. Element forces are those of the joints on the element."""

    loads: Loads
    displacements: Floats  # (n, 6, cases)
    reactions: Floats  # (n, 6, cases), from supports and springs
    frame_forces: Floats  # (e, 12, cases), local
    shell_forces: Floats  # (s, 4, 6, cases), global
    tie_forces: Floats  # (ties, 6, cases): what each tie passes to its wall, at the tied joint
    imbalance: Floats  # (cases,): loads plus reactions, over the loads


def solve_statics(structure: Structure, loads: Loads) -> Statics:
    mesh, constraints = structure.mesh, structure.constraints
    shape = loads.at_joints.shape
    flat = (6 * shape[0], shape[2])
    fixed_end = fixed_end_forces(mesh.frames, loads.on_spans, shape[2])
    on_corners = mesh.shells.area[:, :, None, None] * loads.on_shells[:, None]
    forces = loads.at_joints.copy()
    _add_at(forces, mesh.frames.joints, -structure.frames.to_global(fixed_end))
    _add_at(forces[:, :3], mesh.shells.joints, on_corners)
    forces = forces.reshape(flat)
    refuse_idle_actions(mesh, structure.idle, forces)

    imposed = constraints.matrix @ on_twins(mesh, loads.imposed).reshape(flat)
    to_impose = structure.stiffness @ imposed
    solved = imposed + structure.displacements(forces - to_impose)
    unbalanced = structure.stiffness @ solved - forces
    displacements = solved.reshape(shape)
    reactions = on_twins(mesh, (constraints.matrix.T @ unbalanced).reshape(shape) * constraints.supported[..., None])
    reactions -= mesh.joints.spring[..., None] * displacements

    shell_forces = structure.shells.to_global(structure.shells.local_forces(displacements))
    shell_forces[:, :, :3] -= on_corners
    return Statics(
        loads,
        displacements,
        reactions,
        structure.frames.local_forces(displacements) + fixed_end,
        shell_forces,
        -unbalanced.reshape(shape)[mesh.ties.joint],
        check_equilibrium(mesh, loads, reactions, to_impose.reshape(shape)),
    )


def _add_at(total: Floats, joints: Ints, values: Floats) -> None:
    """Add values (elements, corners, ...) to their joints' rows."""
    if values.any():
        np.add.at(total, joints.ravel(), values.reshape(joints.size, *total.shape[1:]))

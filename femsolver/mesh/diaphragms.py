"""Each floor's centre and width, and how a semi-rigid one spreads forces and averages motions."""

from dataclasses import replace

import numpy as np
from scipy.sparse import csr_array

from femsolver.arrays import Floats, Ints, rigid_motions
from femsolver.mesh.data import Mesh
from femsolver.mesh.search import components, in_polygon
from femsolver.model.building import Model

IN_PLAN = np.array([0, 1, 5])


def drawn_centres(model: Model, xyz: Floats, diaphragm: Ints) -> Floats:
    """Where each floor's centre (floors, 3) is before its mass is known."""

    def middle(plan: Floats) -> Floats:
        return (plan.min(axis=0) + plan.max(axis=0)) / 2

    plans = (floor.center or middle(xyz[diaphragm == place, :2]) for place, floor in enumerate(model.floors))
    return np.array([(*plan, floor.elevation) for plan, floor in zip(plans, model.floors)]).reshape(-1, 3)


def slab_elements(mesh: Mesh, place: int) -> Ints:
    floor, shells = mesh.model.floors[place], mesh.shells
    own = np.flatnonzero(shells.is_level & (mesh.joints.diaphragm[shells.joints] == place).any(axis=1))
    if not floor.slab:
        return own
    return own[in_polygon(mesh.joints.xyz[shells.joints[own], :2].mean(axis=1), floor.outline, 0, floor.slab.holes)]


def floors_below(mesh: Mesh) -> list[list[int]]:
    """For each floor, those of the nearest lower level that the structure between them joins it to."""
    joints, z = mesh.joints, mesh.joints.xyz[:, 2]
    held = np.flatnonzero(joints.diaphragm >= 0)
    links = np.concatenate([mesh.links, np.column_stack([held, mesh.masters[joints.diaphragm[held]]])])
    low, high, elevations = z[links].min(axis=1), z[links].max(axis=1), z[mesh.masters]
    levels = np.unique(elevations)
    below: list[list[int]] = [[] for _ in mesh.masters]
    for top in levels:
        pending = np.flatnonzero(elevations == top).tolist()
        for bottom in levels[levels < top][::-1]:
            part = components(len(z), *links[(low >= bottom) & (high <= top)].T)[mesh.masters]
            for place in pending:
                below[place] = np.flatnonzero((elevations == bottom) & (part == part[place])).tolist()
            if not (pending := [place for place in pending if not below[place]]):
                break
    return below


def carried_shares(mesh: Mesh) -> tuple[Floats, Floats]:
    """The share (floors, floors) of each column's floor that each row's carries: directly, and in all with itself."""
    direct = np.zeros((len(mesh.masters),) * 2)
    for place, below in enumerate(floors_below(mesh)):
        direct[below, place] = 1 / max(len(below), 1)
    return direct, np.linalg.inv(np.eye(len(direct)) - direct).astype(float)


def accidental_torques(mesh: Mesh, forces: Floats) -> Floats:
    """The torques on the floors when their forces (floors, 2) move sideways, to +Y or +X, by each floor's width."""
    torques = np.zeros(len(forces))
    for place in np.flatnonzero(forces.any(axis=1)):
        x, y = forces[place]
        across = np.array([-y, x]) / np.hypot(x, y)
        outline = mesh.model.floors[place].outline
        plan = np.array(outline) if outline else mesh.joints.xyz[mesh.joints.diaphragm == place, :2]
        torques[place] = -np.hypot(x, y) * np.ptp(plan @ across) * (1 if across @ [1, 1 + 1e-6] > 0 else -1)
    return torques * mesh.model.active[5]


def with_averages(mesh: Mesh) -> Mesh:
    """Make each semi-rigid floor's master the rigid motion that best fits its joints, weighted by their mass.

    The transpose of that fit spreads a force at the master as inertia would. Without mass, area stands in for it.
    `mesh.mass.slab_share` comes in as masses, and leaves as shares.
    """
    joints, shells, active = mesh.joints, mesh.shells, np.array(mesh.model.active)
    shares = np.zeros(shells.area.shape)
    rows, columns, values = [mesh.masters[:0]], [mesh.masters[:0]], [np.zeros(0)]
    for place in np.flatnonzero(joints.floor[mesh.masters] < 0).tolist():
        master, slab = mesh.masters[place], slab_elements(mesh, place)
        own = np.flatnonzero(joints.diaphragm[: joints.count] == place)
        weights, on_corners = mesh.mass.at_joints[:, :2].max(axis=1), mesh.mass.slab_share[slab]
        if np.count_nonzero(weights[own]) < 2:
            on_corners = shells.area[slab]
            weights = np.bincount(shells.joints[slab].ravel(), on_corners.ravel(), len(weights)) + (not len(slab))
        shares[slab] = on_corners / np.maximum(weights[shells.joints[slab]], 1e-300)
        shares[slab] *= joints.diaphragm[shells.joints[slab]] == place
        rigid = (rigid_motions(joints.xyz[own] - joints.xyz[master]) * np.outer(active, active))[:, :2, IN_PLAN]
        pull = rigid.transpose(0, 2, 1) * weights[own, None, None]
        fit = np.linalg.pinv((pull @ rigid).sum(axis=0), 1e-12, hermitian=True) @ pull
        joint, row, column = np.nonzero(fit)
        rows.append(6 * master + IN_PLAN[row])
        columns.append(6 * own[joint] + column)
        values.append(fit[joint, row, column])
    averages = csr_array((np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))), mesh.averages.shape)
    return replace(mesh, averages=averages, mass=replace(mesh.mass, slab_share=np.minimum(shares, 1)))

"""Lumped mass, and each floor's centre of mass."""

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from femsolver.arrays import Bools, Floats, Ints
from femsolver.errors import Source, some
from femsolver.mesh.data import Frames, Mass, Shells
from femsolver.mesh.search import Points, nearest_level
from femsolver.mesh.supports import gather
from femsolver.model.building import Model

_IN_PLAN = [0, 1, 5]


class _Lumps(NamedTuple):
    """Masses (k, 6), each carried by a joint. A floor carries its own at `plan`, wherever that joint is."""

    joint: Ints
    plan: Floats
    values: Floats


def lump_mass(
    model: Model, points: Points, frames: Frames, shells: Shells, floor: Ints, settled: Bools, warnings: list[str]
) -> tuple[Mass, Floats]:
    """The mass of the structure's joints followed by that of the floors' masters, and where the masters are.

    `settled` marks the joints that keep their lateral mass in a model with stories, and may take that of others.
    """
    xyz = points.xyz
    member_mass, shell_mass = _member_mass(frames), shells.mass[:, None] * shells.area
    added_at, added = gather(model.masses, points)
    added = added * model.active
    joint = np.concatenate([frames.joints.ravel(), shells.joints.ravel(), added_at])
    own = np.concatenate([member_mass.ravel(), shell_mass.ravel()])
    directions = np.array([1, 1, not model.layout.stories, 0, 0, 0]) * model.active
    lumps = _Lumps(joint, xyz[joint, :2], np.concatenate([np.outer(own, directions), added]))
    if model.layout.stories:
        middles = [np.repeat(xyz[ends, 2].mean(axis=1), ends.shape[1]) for ends in (frames.joints, shells.joints)]
        lumps = _moved_to_levels(lumps, np.concatenate([*middles, xyz[added_at, 2]]), points, settled)
        moved = [item.source for item, at, m in zip(model.masses, added_at, added) if m[:2].any() and not settled[at]]
        if moved:
            others = f" So is that of {some(map(Source.mention, moved[1:]))}." if len(moved) > 1 else ""
            warnings.append(moved[0].says(f"this mass is not on a level, so it is lumped at the nearest.{others}"))

    floor_mass, centres = _floor_mass(model, lumps, floor[lumps.joint], xyz, floor)
    at_joints = np.zeros((len(xyz), 6))
    np.add.at(at_joints, lumps.joint, lumps.values)
    at_joints[np.flatnonzero(floor >= 0)[:, None], _IN_PLAN] = 0
    sources = {
        "floors": sum(one.mass for one in model.floors),
        "masses": float(added[:, :3].max(axis=1, initial=0).sum()),
        "members": float(member_mass.sum()),
        "walls and shells": float(shell_mass.sum()),
    }
    return Mass(np.concatenate([at_joints, floor_mass]), {name: m for name, m in sources.items() if m}), centres


def _member_mass(frames: Frames) -> Floats:
    """Half of each element's mass at each end."""
    low, high = np.clip(frames.weighed[frames.member] - frames.start[:, None], 0, frames.length[:, None]).T
    return np.repeat((frames.mass[frames.member] * (high - low) / 2)[:, None], 2, axis=1)


def _moved_to_levels(lumps: _Lumps, middle: Floats, points: Points, settled: Bools) -> _Lumps:
    """Move lateral mass between levels to the nearest level, and there to the joint nearest in plan.

    An element's share reaches from its joint to the element's `middle`. It is divided where that passes mid-story, so
    that the floors' masses do not depend on the mesh.
    """
    moving = np.flatnonzero(~settled[lumps.joint] & lumps.values[:, _IN_PLAN].any(axis=1))
    low, high = np.sort([points.xyz[lumps.joint[moving], 2], middle[moving]], axis=0)
    low, high = low - 1e-3 * points.tolerance, high + 1e-3 * points.tolerance
    below, above = nearest_level(low, points.levels), nearest_level(high, points.levels)
    upper = np.clip((high - (points.levels[below] + points.levels[above]) / 2) / (high - low), 0, 1)
    source, level, share = np.tile(moving, 2), np.concatenate([below, above]), np.concatenate([1 - upper, upper])

    target = lumps.joint[source]
    for one in np.unique(level):
        carriers = np.flatnonzero(settled & (points.xyz[:, 2] == points.levels[one]))
        if len(carriers):
            target[level == one] = carriers[
                cKDTree(points.xyz[carriers, :2]).query(lumps.plan[source[level == one]])[1]
            ]
    in_plan = np.isin(np.arange(6), _IN_PLAN)
    staying = lumps.values.copy()
    staying[moving] *= ~in_plan
    return _Lumps(
        np.concatenate([lumps.joint, target]),
        np.concatenate([lumps.plan, lumps.plan[source]]),
        np.concatenate([staying, lumps.values[source] * in_plan * share[:, None]]),
    )


def _floor_mass(model: Model, lumps: _Lumps, carrier: Ints, xyz: Floats, floor: Ints) -> tuple[Floats, Floats]:
    """Each floor's mass (floors, 6) about its centre of mass, and that centre (floors, 3)."""
    count = len(model.floors)
    drawn_centres = np.array(
        [one.center or _middle(xyz[floor == place]) for place, one in enumerate(model.floors)]
    ).reshape(-1, 2)
    weights = np.array([(f.mass, f.mass, f.mass * f.radius_of_gyration**2) for f in model.floors]).reshape(-1, 3)
    on_floor = carrier >= 0
    owner = np.concatenate([np.arange(count), carrier[on_floor]])
    x, y = (np.concatenate([drawn_centres, lumps.plan[on_floor]]) - drawn_centres[owner]).T
    along_x, along_y, inertia = np.concatenate([weights, lumps.values[on_floor][:, _IN_PLAN]]).T

    def total(values: Floats) -> Floats:
        return np.bincount(owner, values, minlength=count).astype(float)

    def mean(values: Floats, mass: Floats, fallback: Floats) -> Floats:
        """Mass along Y places the centre in X, and the reverse: that uncouples translation from rotation."""
        weight = np.where(total(mass)[owner] > 0, mass, fallback)
        return total(weight * values) / np.where(total(weight) > 0, total(weight), 1)

    shift_x, shift_y = mean(x, along_y, along_x), mean(y, along_x, along_y)
    mass = np.zeros((count, 6))
    mass[:, 0], mass[:, 1] = total(along_x), total(along_y)
    mass[:, 5] = total(inertia + along_x * (y - shift_y[owner]) ** 2 + along_y * (x - shift_x[owner]) ** 2)
    elevations = [one.elevation for one in model.floors]
    return mass * model.active, np.column_stack([drawn_centres + np.column_stack([shift_x, shift_y]), elevations])


def _middle(xyz: Floats) -> Floats:
    return (xyz[:, :2].min(axis=0) + xyz[:, :2].max(axis=0)) / 2

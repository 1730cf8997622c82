"""Check that reactions balance loads. The loads are summed as applied, not from the joint forces that were solved."""

import numpy as np

from femsolver.arrays import Floats, about_origin
from femsolver.errors import Source, UnstableError
from femsolver.mesh.data import Loads, Mesh

_REFUSED = 1e-4


def check_equilibrium(mesh: Mesh, loads: Loads, reactions: Floats, to_impose: Floats) -> Floats:
    """Each case's largest unbalanced force or moment, as a share of the sum of the loads' sizes."""
    xyz = mesh.joints.xyz - mesh.joints.xyz.mean(axis=0)
    size = np.ptp(xyz, axis=0).max() or 1.0
    cases = reactions.shape[2]
    on_shells = np.zeros((len(mesh.shells.joints), 6, cases))
    area = mesh.shells.area.sum(axis=1)
    on_shells[:, :3] = area[:, None, None] * loads.on_shells
    centroids = np.einsum("sc,sci->si", mesh.shells.area, xyz[mesh.shells.joints]) / area[:, None]
    on_spans = _span_resultants(mesh, loads, xyz)

    applied = [about_origin(xyz, loads.at_joints), about_origin(centroids, on_shells)]
    total = sum(part.sum(axis=0) for part in applied) + about_origin(xyz, reactions).sum(axis=0)
    gross = sum(np.abs(part).sum(axis=0) for part in applied) + np.abs(to_impose).sum(axis=0)
    np.add.at(total.T, loads.on_spans.case, on_spans.sum(axis=0))
    np.add.at(gross.T, loads.on_spans.case, np.abs(on_spans).sum(axis=0))
    to_force = (np.array([1, 1, 1, 1 / size, 1 / size, 1 / size]) * mesh.model.active)[:, None]
    imbalance = (np.abs(total) * to_force).max(axis=0) / np.maximum((gross * to_force).max(axis=0), 1e-300)
    for case, share in zip(mesh.model.cases, imbalance):
        if not share <= _REFUSED:
            raise UnstableError(
                Source(mesh.model.file).says(
                    f"the reactions of load case {case.name} miss its loads by {share:.1e} of their size, so the "
                    "answer is not reliable. Look for a near mechanism, or stiffnesses many orders of magnitude apart."
                )
            )
    return imbalance


def _span_resultants(mesh: Mesh, loads: Loads, xyz: Floats) -> Floats:
    """Each span load as two actions (2, k, 6) about the origin: a trapezoid is two triangles."""
    spans = loads.on_spans
    axes, origin = mesh.frames.axes[spans.element], xyz[mesh.frames.joints[spans.element, 0]]
    start, end = spans.extent.T
    distributed = (end > start)[:, None]
    first, second = (np.einsum("ki,kij->kj", half, axes) for half in (spans.values[:, :3], spans.values[:, 3:]))
    half_length = ((end - start) / 2)[:, None]
    forces = np.where(distributed, [first * half_length, second * half_length], [first, 0 * first])
    places = origin + axes[:, 0] * np.array([2 * start + end, start + 2 * end])[..., None] / 3
    moments = np.cross(places, forces)
    moments[0] += second * ~distributed
    return np.concatenate([forces, moments], axis=2)

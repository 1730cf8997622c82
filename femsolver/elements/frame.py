"""The 3D Timoshenko member with end releases and rigid end zones: its stiffness and fixed-end forces.

Local freedoms are u1, u2, u3, r1, r2, r3 at end I and then at end J. The shape functions solve the unloaded beam
exactly (Przemieniecki, Theory of Matrix Structural Analysis, chapter 5), so by reciprocity the loads are exact too.
"""

import numpy as np
from numba import njit

from femsolver.arrays import Bools, Floats, Ints
from femsolver.elements.blocks import Elements, rotations
from femsolver.mesh.data import Frames, SpanLoads

# Deflection and slope at each end, in the 1-2 plane and in the 1-3 plane, where the slope is -r2.
_BENDING = np.array([[1, 5, 7, 11], [2, 4, 8, 10]])
_SIGNS = np.array([[1.0, 1.0, 1.0, 1.0], [1.0, -1.0, 1.0, -1.0]])
_GAUSS_POINTS = 0.5 + np.array([-0.5, 0.0, 0.5]) * np.sqrt(0.6)
_GAUSS_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18


def frame_elements(frames: Frames, inextensible: Bools) -> Elements:
    """An `inextensible` element's length is fixed by a rigid floor; its EA would only add rounding error."""
    stiffness = np.zeros((len(frames.length), 12, 12))
    rigidity = np.array(frames.rigidity, order="C")
    rigidity[inextensible, 0] = 0
    if len(stiffness):
        _stiffness(frames.length, rigidity, frames.releases, frames.rigid, stiffness)
    return Elements(frames.joints, stiffness, rotations(frames.axes, 2))


def fixed_end_forces(frames: Frames, loads: SpanLoads, cases: int) -> Floats:
    """The local forces (e, 12, cases) that the joints exert on each element when they do not move."""
    forces = np.zeros((len(frames.length), 12, cases))
    if len(loads.element):
        rigidity = np.ascontiguousarray(frames.rigidity)
        _fixed_end_forces(
            frames.length,
            rigidity,
            frames.releases,
            frames.rigid,
            loads.first,
            loads.case,
            loads.extent,
            loads.values,
            forces,
        )
    return forces


@njit(cache=True)
def _bending(
    span: float, rigidity: Floats, releases: Bools, rigid: Floats, plane: int, k: Floats, carry: Floats
) -> float:
    """Fill in one plane's stiffness `k` at the joints, and the `carry` of loads from the flexible part's fixed ends to
    the joints. Returns phi = 12 EI / (G As L^2). Without an I, the element is pinned at both ends."""
    flexural, shear = rigidity[1 + plane], rigidity[4 + plane]
    phi = 12 * flexural / (shear * span * span) if shear > 0 else 0.0
    arms = (1.0, span / 2, -1.0, span / 2)
    for i in range(4):
        for j in range(4):
            k[i, j] = 12 / (span**3 * (1 + phi)) * arms[i] * arms[j]
            if i % 2 == 1 and j % 2 == 1:
                k[i, j] += (1.0 if i == j else -1.0) / span
            carry[i, j] = 1.0 if i == j else 0.0
    released = 0
    for free in range(4):
        if released < 2 and (releases[_BENDING[plane, free]] or (flexural == 0 and free % 2 == 1)):
            released += 1
            for i in range(4):
                if i != free:
                    ratio = k[i, free] / k[free, free]
                    for j in range(4):
                        k[i, j] -= ratio * k[free, j]
                        carry[i, j] -= ratio * carry[free, j]
            for j in range(4):
                k[free, j] = k[j, free] = carry[free, j] = 0.0
    for i in range(4):
        for j in range(4):
            # Two releases leave no stiffness, and a shear release none against deflection: make that exact.
            gone = released == 2 or ((releases[1 + plane] or releases[7 + plane]) and (i % 2 == 0 or j % 2 == 0))
            k[i, j] *= 0.0 if gone else flexural
    for end in range(2):
        arm = rigid[0] if end == 0 else -rigid[1]
        for j in range(4):
            k[2 * end + 1, j] += arm * k[2 * end, j]
            carry[2 * end + 1, j] += arm * carry[2 * end, j]
        for i in range(4):
            k[i, 2 * end + 1] += arm * k[i, 2 * end]
    return phi


@njit(cache=True)
def _stiffness(length: Floats, rigidity: Floats, releases: Bools, rigid: Floats, stiffness: Floats) -> None:
    k, carry = np.empty((4, 4)), np.empty((4, 4))
    for e in range(len(length)):
        for freedom in range(0, 4, 3):
            if not (releases[e, freedom] or releases[e, freedom + 6]):
                spring = rigidity[e, freedom] / length[e]
                stiffness[e, freedom, freedom] = stiffness[e, freedom + 6, freedom + 6] = spring
                stiffness[e, freedom, freedom + 6] = stiffness[e, freedom + 6, freedom] = -spring
        for plane in range(2):
            _bending(length[e] - rigid[e, 0] - rigid[e, 1], rigidity[e], releases[e], rigid[e], plane, k, carry)
            for i in range(4):
                for j in range(4):
                    stiffness[e, _BENDING[plane, i], _BENDING[plane, j]] = _SIGNS[plane, i] * _SIGNS[plane, j] * k[i, j]


@njit(cache=True)
def _share(
    x: float, force: float, couple: float, span: float, rigid: Floats, phi: float, carry: Floats, i: int
) -> float:
    """The part of a force and a couple at x that reaches one plane's freedom i."""
    along = x - rigid[0]
    if along < 0 or along > span * (1 + 1e-12):
        end, arm = (0, x) if along < 0 else (2, along - span - rigid[1])
        return force if i == end else force * arm + couple if i == end + 1 else 0.0
    s = along / span
    deflection = 3 * s * s - 2 * s**3 + phi * s
    rotation = 6 * s * (1 - s) / span
    at_j = (force * deflection + couple * rotation) / (1 + phi)
    bow = phi * s * (1 - s) / 2
    moment_i = (force * span * (s * (1 - s) ** 2 + bow) + couple * (1 - s) * (1 - 3 * s + phi)) / (1 + phi)
    moment_j = (force * span * (s * s * (s - 1) - bow) + couple * s * (3 * s - 2 + phi)) / (1 + phi)
    return carry[i, 0] * (force - at_j) + carry[i, 1] * moment_i + carry[i, 2] * at_j + carry[i, 3] * moment_j


@njit(cache=True)
def _fixed_end_forces(
    length: Floats,
    rigidity: Floats,
    releases: Bools,
    rigid: Floats,
    first: Ints,
    case: Ints,
    extent: Floats,
    values: Floats,
    forces: Floats,
) -> None:
    k, carry, action = np.empty((4, 4)), np.empty((4, 4)), np.zeros(6)
    for e in range(len(length)):
        span = length[e] - rigid[e, 0] - rigid[e, 1]
        zones = (0.0, rigid[e, 0], length[e] - rigid[e, 1], length[e])
        for plane in range(2 if first[e + 1] > first[e] else 0):
            phi = _bending(span, rigidity[e], releases[e], rigid[e], plane, k, carry)
            for load in range(first[e], first[e + 1]):
                start, end = extent[load, 0], extent[load, 1]
                for point in range(9 if end > start else 1):
                    x = start
                    for j in range(6):
                        action[j] = values[load, j]
                    if end > start:
                        low, high = max(start, zones[point // 3]), min(end, zones[point // 3 + 1])
                        if high <= low:
                            continue
                        x = low + (high - low) * _GAUSS_POINTS[point % 3]
                        for j in range(3):
                            intensity = action[j] + (action[j + 3] - action[j]) * (x - start) / (end - start)
                            action[j], action[j + 3] = intensity * (high - low) * _GAUSS_WEIGHTS[point % 3], 0.0
                    couple = _SIGNS[plane, 1] * action[5 - plane]
                    for i in range(4):
                        share = _share(x, action[1 + plane], couple, span, rigid[e], phi, carry, i)
                        forces[e, _BENDING[plane, i], case[load]] -= _SIGNS[plane, i] * share
                    freedom = 3 * plane  # the axial force goes with one pass, and the torque with the other
                    to_j = 1.0 if releases[e, freedom] else 0.0 if releases[e, freedom + 6] else x / length[e]
                    forces[e, freedom, case[load]] -= (1 - to_j) * action[freedom]
                    forces[e, freedom + 6, case[load]] -= to_j * action[freedom]

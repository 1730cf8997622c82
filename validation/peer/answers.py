"""What both programs are asked for, and how far apart two sets of answers are."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

TOLERANCE = 1e-6
STATIONS = 3

Description = dict[str, Any]  # the content of a model file, in kN and m
Floats = NDArray[np.float64]


class Answers(NamedTuple):
    """Cases are followed by combinations. Joints are in `in_order`; members and floors by story and label."""

    joints: Floats  # (joints, 3)
    displacements: Floats  # (cases, joints, 6)
    reactions: Floats  # (cases, supported joints, 6)
    member_forces: Floats  # (cases, members, STATIONS, 6)
    floor_displacements: Floats  # (cases, floors, 3): UX, UY and RZ at the centre of mass
    centres_of_mass: Floats  # (floors, 2)
    centres_of_rigidity: Floats  # (floors, 2)
    periods: Floats


def in_order(points: Floats) -> NDArray[np.intp]:
    """By Z, Y and X. The offset keeps round coordinates away from where rounding error could tip them."""
    return np.lexsort(np.floor(points.T * 1e4 + 0.318))


def differences(ours: Answers, peer: Answers) -> dict[str, float]:
    """The worst of each kind, as a share of the largest value of that kind in the same case; a period, of itself."""
    unlike = [name for name, mine, theirs in zip(Answers._fields, ours, peer) if mine.shape != theirs.shape]
    if unlike:
        return {f"number of {name.replace('_', ' ')}": np.inf for name in unlike}
    size = np.ptp(peer.joints, axis=0).max()
    found = {
        name.replace("_", " "): np.abs(getattr(ours, name) - getattr(peer, name)).max(initial=0) / size
        for name in ("joints", "centres_of_mass", "centres_of_rigidity")
    }
    found["periods"] = np.abs(ours.periods / peer.periods - 1).max()
    for name, linear, angular, split in (
        ("displacements", "translations", "rotations", 3),
        ("reactions", "reaction forces", "reaction moments", 3),
        ("member_forces", "member forces", "member moments", 3),
        ("floor_displacements", "floor translations", "floor rotations", 2),
    ):
        mine, theirs = getattr(ours, name), getattr(peer, name)
        found[linear] = _share(mine[..., :split], theirs[..., :split])
        found[angular] = _share(mine[..., split:], theirs[..., split:])
    return {kind: float(np.nan_to_num(value, nan=np.inf, posinf=np.inf)) for kind, value in found.items()}


def _share(mine: Floats, theirs: Floats) -> float:
    within_case = tuple(range(1, mine.ndim))
    error, largest = (np.abs(values).max(axis=within_case, initial=0) for values in (mine - theirs, theirs))
    return float((error / np.where(largest > 0, largest, 1)).max())

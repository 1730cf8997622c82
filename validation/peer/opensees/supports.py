"""Each joint's held freedoms and springs."""

import numpy as np
from numpy.typing import NDArray

from validation.peer.answers import Description, Floats
from validation.peer.opensees.floors import FREEDOMS
from validation.peer.opensees.geometry import Geometry
from validation.peer.opensees.properties import MOMENTS, properties


def supports(description: Description, geometry: Geometry) -> tuple[NDArray[np.bool_], Floats]:
    """Both (joints, 6). A spring takes the place of the base's support in its own freedom."""
    held, springs = np.zeros((len(geometry.joints), 6), dtype=bool), np.zeros((len(geometry.joints), 6))
    held[geometry.on_level("Base")] = _held(description["base"])
    for item in description.get("supports", []):
        held[geometry.joint(item)] = _held(item["support"])
    for item in description.get("springs", []):
        springs[geometry.joint(item)] += [item.get(freedom, 0) for freedom in FREEDOMS]
    return held & (springs == 0), springs


def pins(description: Description, geometry: Geometry) -> list[int]:
    """The joints where only pin-ended members meet, whose rotations OpenSees needs held."""
    loose = set(range(len(geometry.joints)))
    for member in geometry.members:
        joints = list(geometry.joints_along(member).values())
        at_start, at_end = properties(description, member).releases
        loose -= set(joints[1:-1] if at_start | {"T"} == at_end | {"T"} == MOMENTS and at_start != at_end else joints)
    return sorted(loose)


def _held(support: str | list[str]) -> list[bool]:
    freedoms = {"fixed": FREEDOMS, "pinned": FREEDOMS[:3]}[support] if isinstance(support, str) else support
    return [freedom in freedoms for freedom in FREEDOMS]

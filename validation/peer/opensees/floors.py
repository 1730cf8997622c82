"""Which joints each floor holds, and where the mass is."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from validation.peer.answers import Description, Floats
from validation.peer.opensees.geometry import NEAR, Geometry, Item
from validation.peer.opensees.properties import GRAVITY, properties

FREEDOMS = ("UX", "UY", "UZ", "RX", "RY", "RZ")


class Floor(NamedTuple):
    story: str
    name: str
    joints: list[int]
    centre: Floats  # of its own mass, without that of its joints
    mass: float
    inertia: float

    def centre_of_mass(self, geometry: Geometry, masses: Floats) -> Floats:
        """With its joints' mass. What moves along Y has its arm in X, and the reverse."""
        weights = masses[self.joints][:, [1, 0]]
        moments = self.mass * self.centre + (weights * geometry.joints[self.joints, :2]).sum(axis=0)
        return moments / (self.mass + weights.sum(axis=0))


def floors(description: Description, geometry: Geometry) -> list[Floor]:
    found = [Floor(f["stories"], f["name"], _held(f, geometry), *_own_mass(f)) for f in description.get("floors", [])]
    return sorted(found, key=lambda floor: floor[:2])


def joint_masses(description: Description, geometry: Geometry) -> Floats:
    """(joints, 6). A member's mass is lateral, and half of each stretch between joints goes to either end."""
    masses = np.zeros((len(geometry.joints), 6))
    for member in geometry.members:
        whole = properties(description, member).mass * member.length
        for (start, first), (end, second) in pairwise(geometry.joints_along(member).items()):
            masses[[first, second], :2] += whole * (end - start) / 2
    for item in description.get("masses", []):
        masses[geometry.joint(item)] += [item.get(freedom, 0) for freedom in FREEDOMS]
        masses[geometry.joint(item), :2] += item.get("mass", 0) + item.get("weight", 0) / GRAVITY
    return masses


def _held(item: Item, geometry: Geometry) -> list[int]:
    def listed(key: str) -> list[int]:
        return [geometry.joint_at([*geometry.plan(at), geometry.levels[item["stories"]]]) for at in item.get(key, [])]

    joints = geometry.on_level(item["stories"])
    if item.get("holds") == "outline":
        joints = [joint for joint in joints if _within(np.array(item["outline"]), geometry.joints[joint, :2])]
    elif "holds" in item:
        joints = listed("holds")
    return [joint for joint in joints if joint not in listed("except")]


def _fan(corners: Floats) -> tuple[Floats, Floats]:
    """The next corners, and the signed areas of the triangles from the origin to each side."""
    following = np.roll(corners, -1, axis=0)
    return following, (corners[:, 0] * following[:, 1] - corners[:, 1] * following[:, 0]) / 2


def _within(convex_outline: Floats, point: Floats) -> bool:
    areas = _fan(convex_outline - point)[1]
    return bool((areas > -NEAR).all() or (areas < NEAR).all())


def _own_mass(item: Item) -> tuple[Floats, float, float]:
    if "outline" not in item:
        return np.array(item["center"]), item["mass"], item["mass"] * item["radius_of_gyration"] ** 2
    density = float(item["weight"].removesuffix(" kPa")) / GRAVITY
    corners = np.array(item["outline"])
    following, areas = _fan(corners)
    centre = areas @ (corners + following) / (3 * areas.sum())
    corners = corners - centre
    following, areas = _fan(corners)
    polar = areas @ (corners**2 + corners * following + following**2).sum(axis=1) / 6
    return centre, density * abs(areas.sum()), density * abs(polar)

"""The flat arrays that a model becomes. Joint j owns freedoms 6j to 6j + 5, in the order UX, UY, UZ, RX, RY, RZ."""

from dataclasses import dataclass

import numpy as np

from femsolver.arrays import Array, Bools, Floats, Ints, Sparse
from femsolver.model.building import Model


@dataclass(frozen=True)
class Joints:
    """The structure's joints come first, then the wall-side twin of each tied joint, then one master for each floor."""

    xyz: Floats  # (n, 3)
    count: int  # of the structure's own joints
    story: Array
    label: Array
    level: Ints  # place in Layout.levels, or -1 between levels
    drawn: Bools  # placed by the engineer, not by the mesher
    floor: Ints  # place in Model.floors, or -1
    support: Bools  # (n, 6)
    spring: Floats  # (n, 6)

    def title(self, joint: int | np.integer) -> str:
        return f"joint {self.label[joint]}" + (f" (story {self.story[joint]})" if self.story[joint] else "")


@dataclass(frozen=True)
class Frames:
    """Frame elements, member by member from end I. Member m has elements first[m] to first[m + 1] - 1."""

    joints: Ints  # (e, 2)
    member: Ints
    first: Ints  # (members + 1,)
    start: Floats  # distance from the member's end I
    length: Floats
    axes: Floats  # (e, 3, 3); rows are local axes 1, 2 and 3
    rigidity: Floats  # (e, 6): EA, E I33, E I22, GJ, G As2, G As3
    releases: Bools  # (e, 12)
    rigid: Floats  # (e, 2): rigid lengths at each end
    clear: Floats  # (members, 2): where the clear length starts and ends
    weighed: Floats  # (members, 2): where self-weight and own mass start and end
    weight: Floats  # (members,) per length
    mass: Floats  # (members,) per length

    @property
    def member_length(self) -> Floats:
        last = self.first[1:] - 1
        return self.start[last] + self.length[last]


@dataclass(frozen=True)
class Shells:
    """Shell elements. A triangle repeats its third joint, and its fourth corner has no stiffness, area or load."""

    joints: Ints  # (s, 4)
    panel: Ints
    axes: Floats  # (s, 3, 3); rows are local axes 1, 2 and the normal
    local: Floats  # (s, 4, 3): corners in local axes from their mean; the third value is the warp
    area: Floats  # (s, 4): each corner's share
    thickness: Floats
    membrane: Floats  # (s, 3, 3): force per length from strains 11, 22 and 12
    bending: Floats  # (s, 3, 3): moment per length from curvatures; zero in a membrane
    shear: Floats  # (s, 2): transverse shear stiffness; zero where shear does not deform
    corner_spring: Floats  # (s, 4): stiffness between a corner's drilling rotation and its horizontal edge
    weight: Floats  # per area
    mass: Floats  # per area

    @property
    def is_triangle(self) -> Bools:
        return self.joints[:, 2] == self.joints[:, 3]

    @property
    def is_wall(self) -> Bools:
        return np.abs(self.axes[:, 2, 2]) < 1e-3


@dataclass(frozen=True)
class Ties:
    """Joints where members meet a wall. The members keep `joint`, the wall takes `twin` at the same place."""

    joint: Ints
    twin: Ints
    motion: Sparse  # (6 ties, 6 n): each tied joint's motion from that of the wall's joints


@dataclass(frozen=True)
class Mass:
    at_joints: Floats  # (n, 6); all that a floor carries in its plane sits on its master
    by_source: dict[str, float]


@dataclass(frozen=True)
class SpanLoads:
    """Loads on frame elements in local axes. Element e has loads first[e] to first[e + 1] - 1."""

    element: Ints
    first: Ints
    case: Ints
    extent: Floats  # (k, 2) along the element; the same twice for a concentrated load
    values: Floats  # (k, 6): force per length at each end, or else a force and a couple


@dataclass(frozen=True)
class Loads:
    at_joints: Floats  # (n, 6, cases)
    imposed: Floats  # (n, 6, cases)
    on_spans: SpanLoads
    on_shells: Floats  # (s, 3, cases): force per area in global axes


@dataclass(frozen=True)
class Mesh:
    model: Model
    joints: Joints
    frames: Frames
    shells: Shells
    ties: Ties
    masters: Ints  # each floor's master joint, at its centre of mass
    mass: Mass
    warnings: tuple[str, ...]

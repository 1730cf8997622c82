"""A building in OpenSees's one global domain. Joint n is node n."""

from itertools import count

import numpy as np
import openseespy.opensees as ops

from validation.peer.answers import Description, Floats
from validation.peer.opensees.floors import Floor, floors, joint_masses
from validation.peer.opensees.frames import Frame
from validation.peer.opensees.geometry import Geometry, Item
from validation.peer.opensees.properties import properties
from validation.peer.opensees.spans import span_loads
from validation.peer.opensees.supports import pins, supports

_ACTIONS = ("FX", "FY", "FZ", "MX", "MY", "MZ")


class Domain:
    def __init__(self, description: Description) -> None:
        self.description = description
        self.geometry = geometry = Geometry(description)
        self.floors = floors(description, geometry)
        self.masses = joint_masses(description, geometry)
        self.centres = np.reshape([floor.centre_of_mass(geometry, self.masses) for floor in self.floors], (-1, 2))
        self.held, self.springs = supports(description, geometry)
        self._pins = pins(description, geometry)

    def build(self, factors: dict[str, float]) -> None:
        """Start afresh, under these load cases at once."""
        description, geometry = self.description, self.geometry
        cases = [(description["loads"][name], factor) for name, factor in factors.items()]
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        self._tags = count(len(geometry.joints))
        self._add_joints()
        self._grounds = {joint: self._add_springs(joint) for joint in np.flatnonzero(self.springs.any(axis=1)).tolist()}
        self.masters = [self._add_floor(floor) for floor in self.floors]
        self.frames = []
        for member in geometry.members:
            own = properties(description, member)
            loads = [load for case, factor in cases for load in span_loads(member, own.weight, case, factor)]
            frame = Frame(member, geometry.joints_along(member), loads, self._tags, stations=bool(cases))
            frame.add_elements(own)
            frame.add_loads()
            self.frames.append(frame)
        for case, factor in cases:
            self._add_forces(case, factor)

    def load_floor(self, place: int, fx: float, fy: float, mz: float, at: Floats) -> None:
        x, y = at - self.floors[place].centre
        ops.load(self.masters[place], fx, fy, 0.0, 0.0, 0.0, mz + x * fy - y * fx)

    def floor_displacements(self) -> Floats:
        ux, uy, _, _, _, rz = np.reshape([ops.nodeDisp(master) for master in self.masters], (-1, 6)).T
        x, y = (self.centres - np.reshape([floor.centre for floor in self.floors], (-1, 2))).T
        return np.column_stack([ux - y * rz, uy + x * rz, rz])

    def reactions(self) -> Floats:
        ops.reactions()
        found = self.held * np.array([ops.nodeReaction(joint) for joint in range(len(self.held))])
        for joint, ground in self._grounds.items():
            found[joint] += ops.nodeReaction(ground)
        return found[(self.held | (self.springs > 0)).any(axis=1)]

    def _add_joints(self) -> None:
        fixed = self.held.astype(int)
        fixed[self._pins, 3:] = 1
        for joint, point in enumerate(self.geometry.joints):
            ops.node(joint, *point)
            ops.mass(joint, *self.masses[joint])
            if fixed[joint].any():
                ops.fix(joint, *fixed[joint].tolist())

    def _add_springs(self, joint: int) -> int:
        ground, freedoms = next(self._tags), np.flatnonzero(self.springs[joint])
        ops.node(ground, *self.geometry.joints[joint])
        ops.fix(ground, 1, 1, 1, 1, 1, 1)
        materials = [next(self._tags) for _ in freedoms]
        for material, stiffness in zip(materials, self.springs[joint, freedoms]):
            ops.uniaxialMaterial("Elastic", material, stiffness)
        ops.element("zeroLength", next(self._tags), ground, joint, "-mat", *materials, "-dir", *(freedoms + 1).tolist())
        return ground

    def _add_floor(self, floor: Floor) -> int:
        master, elevation = next(self._tags), self.geometry.levels[floor.story]
        ops.node(master, *floor.centre, elevation)
        ops.fix(master, 0, 0, 1, 1, 1, 0)
        ops.mass(master, floor.mass, floor.mass, 0.0, 0.0, 0.0, floor.inertia)
        ops.rigidDiaphragm(3, master, *floor.joints)
        return master

    def _add_forces(self, case: Item, factor: float) -> None:
        for item in case.get("joint_loads", []):
            ops.load(self.geometry.joint(item), *(factor * item.get(key, 0.0) for key in _ACTIONS))
        for item in case.get("story_forces", []):
            place = [floor[:2] for floor in self.floors].index((item["stories"], item["floor"]))
            fx, fy, mz = (factor * item.get(key, 0.0) for key in ("FX", "FY", "MZ"))
            self.load_floor(place, fx, fy, mz, np.array(item.get("at", self.centres[place])))

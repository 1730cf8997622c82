"""A member as a chain of force-based elements, which is exact with or without shear deformation.

Three of OpenSees 3.7.1's traps are kept clear of:

- ElasticTimoshenkoBeam's span loads are not to be trusted, so forceBeamColumn stands in for it.
- forceBeamColumn's deflection under a trapezoidal load along local z is wrong where there is shear deformation. So a
  distributed load goes on as point loads at the three Gauss points, which do the same work on a cubic and leave the
  same end forces and displacements.
- A hinge made of a second node and equalDOF would chain with a floor's constraint, and one of them is silently lost.
  So a release is a section at the element's end with next to no rigidity in that one moment.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import openseespy.opensees as ops
from numpy.polynomial.legendre import leggauss

from validation.peer.answers import STATIONS, Floats
from validation.peer.opensees.geometry import NEAR, Member
from validation.peer.opensees.properties import Properties
from validation.peer.opensees.spans import SpanLoad

_CODES = {"P": "P", "V2": "Vy", "V3": "Vz", "T": "T", "M2": "My", "M3": "Mz"}
_HINGE = 1e-15  # a release's share of the member's rigidity
_TO_ETABS_SIGNS = np.array([[-1, -1, -1, -1, 1, -1], [1, 1, 1, 1, -1, 1]])
_STATIONS = np.linspace(0, 1, STATIONS).tolist()


def _gauss(count: int, start: float, end: float) -> list[tuple[float, float]]:
    return [(start + (end - start) * (1 + at) / 2, (end - start) * weight / 2) for at, weight in zip(*leggauss(count))]


_LOAD_POINTS = _gauss(3, 0, 1)
# The moment has a kink under each point load, so each stretch between them is integrated on its own.
_SECTIONS = [point for ends in pairwise([0, *(at for at, _ in _LOAD_POINTS), 1]) for point in _gauss(2, *ends)]


class Frame:
    """Has a node at each joint, at each end of a load and, if its forces are wanted, at each station."""

    def __init__(
        self, member: Member, joints: dict[float, int], loads: Sequence[SpanLoad], tags: Iterator[int], stations: bool
    ) -> None:
        self._member, self._loads, self._tags = member, loads, tags
        self._nodes = dict(joints)
        for at in [*(_STATIONS if stations else ()), *(end for load in loads for end in (load.start, load.end))]:
            if abs(self._nearest(at) - at) > NEAR:
                self._nodes[at] = next(tags)
                ops.node(self._nodes[at], *(member.start + at * (member.end - member.start)))
        self._elements = {ends: next(tags) for ends in pairwise(sorted(self._nodes))}

    def add_elements(self, properties: Properties) -> None:
        axes = next(self._tags)
        ops.geomTransf("Linear", axes, *self._member.axes[2])
        section = self._section(properties.rigidities)
        for ends, tag in self._elements.items():
            points = [(section, at, weight) for at, weight in _SECTIONS]
            for end, released in enumerate(properties.releases):
                if released and ends[end] == end:
                    hinge = self._section({force: _HINGE * properties.rigidities[force] for force in sorted(released)})
                    points.append((hinge, float(end), 1.0))
            ops.beamIntegration("UserDefined", tag, len(points), *(value for part in zip(*points) for value in part))
            ops.element("forceBeamColumn", tag, *(self._nodes[at] for at in ends), axes, tag)

    def add_loads(self) -> None:
        for load in self._loads:
            if load.kind != "distributed":
                vector, nothing = load.first @ self._member.axes, (0.0, 0.0, 0.0)
                values = (*vector, *nothing) if load.kind == "point" else (*nothing, *vector)
                ops.load(self._nodes[self._nearest(load.start)], *values)
                continue
            for (start, end), tag in self._elements.items():
                for at, weight in _LOAD_POINTS if load.start < (start + end) / 2 < load.end else ():
                    x, y, z = load.at(start + at * (end - start)) * weight * (end - start) * self._member.length
                    ops.eleLoad("-ele", tag, "-type", "-beamPoint", y, z, at, x)

    def forces(self) -> Floats:
        """Just past each station, and just before end J."""
        at_ends = {
            start: np.reshape(ops.eleResponse(tag, "localForce"), (2, 6)) * _TO_ETABS_SIGNS
            for (start, _), tag in self._elements.items()
        }
        return np.array([*(at_ends[self._nearest(at)][0] for at in _STATIONS[:-1]), at_ends[max(at_ends)][1]])

    def _nearest(self, fraction: float) -> float:
        return min(self._nodes, key=lambda at: abs(at - fraction))

    def _section(self, rigidities: dict[str, float]) -> int:
        parts: list[int | str] = []
        for force, rigidity in rigidities.items():
            parts += [next(self._tags), _CODES[force]]
            ops.uniaxialMaterial("Elastic", parts[-2], rigidity)
        tag = next(self._tags)
        ops.section("Aggregator", tag, *parts)
        return tag

"""Statics, centres of rigidity and periods in OpenSees."""

import numpy as np
import openseespy.opensees as ops

from validation.peer.answers import Answers, Description, Floats
from validation.peer.opensees.domain import Domain


def solve(description: Description) -> Answers:
    """A combination is solved under its factored loads, not added up from the cases."""
    domain = Domain(description)
    loadings = [*({case: 1.0} for case in description["loads"]), *description["combinations"].values()]
    joints, reactions, members, floors = map(np.array, zip(*(_static(domain, factors) for factors in loadings)))
    rigidity = np.reshape([_centre_of_rigidity(domain, place) for place in range(len(domain.floors))], (-1, 2))
    periods = _periods(domain)
    return Answers(domain.geometry.joints, joints, reactions, members, floors, domain.centres, rigidity, periods)


def _prepare() -> None:
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")


def _analyse() -> None:
    """A force-based element feels its span loads only from the second step, and the third refines the answer."""
    _prepare()
    if ops.analyze(3):
        raise RuntimeError("OpenSees could not solve this building.")


def _static(domain: Domain, factors: dict[str, float]) -> tuple[Floats, Floats, Floats, Floats]:
    domain.build(factors)
    _analyse()
    displacements = np.array([ops.nodeDisp(joint) for joint in range(len(domain.geometry.joints))])
    forces = np.array([frame.forces() for frame in domain.frames])
    return displacements, domain.reactions(), forces, domain.floor_displacements()


def _centre_of_rigidity(domain: Domain, place: int) -> Floats:
    """ETABS's definition: from the floor's twists under FX, FY and MZ in turn, with every other floor free."""
    point, twists = domain.floors[place].centre, []
    for fx, fy, mz in 100 * np.eye(3):
        domain.build({})
        domain.load_floor(place, fx, fy, mz, point)
        _analyse()
        twists.append(ops.nodeDisp(domain.masters[place], 6))
    return point + np.array([-twists[1], twists[0]]) / twists[2]


def _periods(domain: Domain) -> Floats:
    """By the dense solver, since ARPACK fails where few freedoms have mass."""
    domain.build({})
    _prepare()
    return 2 * np.pi / np.sqrt(ops.eigen("-fullGenLapack", domain.description["modes"]))

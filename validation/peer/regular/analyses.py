"""Statics and periods in OpenSees, on a mesh and on that mesh halved."""

import numpy as np
import openseespy.opensees as ops

from validation.peer.answers import Description, Floats
from validation.peer.opensees.floors import FREEDOMS
from validation.peer.regular.answers import Answers, by_kind, footings, has_slabs, probes
from validation.peer.regular.domain import Domain


def solve(model: Description) -> tuple[Answers, Answers]:
    count = 4 if has_slabs(model) else 8
    return _answers(model, count), _answers(model, 2 * count)


def _answers(model: Description, count: int) -> Answers:
    domain = _standing(model, count)
    periods = 2 * np.pi / np.sqrt(ops.eigen(model["modes"]))
    superposes = "p_delta" not in model and "braces" not in model
    cases = [_static(model, domain if superposes else _standing(model, count), case) for case in model["loads"]]
    displacements, members = map(np.array, zip(*cases))
    springs = [[item.get(name, 0) for name in FREEDOMS] for item in model["springs"] if "at" in item]
    return by_kind(displacements, -displacements[:, : len(footings(model))] * springs, members, periods)


def _standing(model: Description, count: int) -> Domain:
    """At rest under the P-delta load, if there is one."""
    domain = Domain(model, count)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.test("NormDispIncr", 1e-9, 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    for case, factor in model.get("p_delta", {}).items():
        domain.load(case, factor)
    if "p_delta" in model:
        _step()
    return domain


def _static(model: Description, domain: Domain, case: str) -> tuple[Floats, Floats]:
    """One step on the tangent stiffness is a case as ETABS's preset P-delta solves it. Only straps need iterating."""
    before = _state(model, domain)
    domain.load(case)
    if "braces" not in model:
        ops.algorithm("Linear")
    _step()
    after = _state(model, domain)
    return after[0] - before[0], after[1] - before[1]


def _step() -> None:
    if ops.analyze(1):
        raise RuntimeError("OpenSees could not solve this building.")


def _state(model: Description, domain: Domain) -> tuple[Floats, Floats]:
    """How a beam and its slab share a force depends on the mesh, so with slabs only the columns are compared."""
    members = domain.columns + ([] if has_slabs(model) else domain.beams)
    displacements = np.array([ops.nodeDisp(domain.node(point)) for point in probes(model)])
    return displacements, np.array([domain.end_forces(elements) for elements in members])

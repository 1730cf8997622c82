"""Tables of joints and supports."""

import numpy as np

from femsolver.analysis.responses import Bounds
from femsolver.arrays import Ints, about_origin
from femsolver.mesh.data import Mesh
from femsolver.model.objects import ACTIONS, FREEDOMS
from femsolver.results.request import FORCES, MOTIONS, Request, components, coordinates, from_the_top
from femsolver.tables import Column, measured, text
from femsolver.units.dimensions import NUMBER


def listed_joints(mesh: Mesh) -> Ints:
    return from_the_top(mesh.model, mesh.joints.story[: mesh.joints.count])


def joint_keys(mesh: Mesh, joints: Ints) -> list[Column]:
    return [text("Story", mesh.joints.story[joints]), text("Label", mesh.joints.label[joints])]


def joint_displacements(request: Request) -> list[Column]:
    mesh = request.mesh
    joints = listed_joints(mesh)
    return [
        *request.keyed(*joint_keys(mesh, joints)),
        *components(FREEDOMS, request.combined(request.solution.statics.displacements[joints]), MOTIONS),
        *request.repeated(*coordinates(mesh.joints.xyz[joints])),
    ]


def joint_reactions(request: Request) -> list[Column]:
    mesh = request.mesh
    joints = listed_joints(mesh)
    joints = joints[mesh.joints.grounded[joints]]
    return [
        *request.keyed(*joint_keys(mesh, joints)),
        *components(ACTIONS, request.combined(request.solution.statics.reactions[joints]), FORCES),
        *request.repeated(*coordinates(mesh.joints.xyz[joints])),
    ]


def base_reactions(request: Request) -> list[Column]:
    """All reactions, about the origin in plan at the base's elevation."""
    mesh = request.mesh
    point = np.array([[0.0, 0.0, (*mesh.model.layout.levels, 0.0)[0]]])
    totals = about_origin(mesh.joints.xyz - point, request.solution.statics.reactions).sum(axis=0)
    return [
        *request.case_columns(1),
        *components(ACTIONS, request.combined(totals), FORCES),
        *request.repeated(*coordinates(point)),
    ]


def equilibrium(request: Request) -> list[Column]:
    """How far each load case's reactions miss its loads, as a share of the loads."""
    static, outputs = {case.name for case in request.mesh.model.cases}, request.solution.outputs
    names = [name for name in request.names if name in static]
    imbalance = Bounds(request.solution.statics.imbalance).of_steps([outputs[name].steps[0] for name in names])
    return [text("Output Case", names), measured("Imbalance", imbalance, NUMBER)]

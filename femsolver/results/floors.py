"""Tables of floors."""

import numpy as np

from femsolver.arrays import Ints
from femsolver.mesh.data import Mesh
from femsolver.mesh.diaphragms import IN_PLAN, carried_shares
from femsolver.results.request import Request, components, coordinates, from_the_top, ratio
from femsolver.tables import Column, text
from femsolver.units.dimensions import ANGLE, LENGTH, MASS, MASS_INERTIA

PLAN_MOTIONS = ("UX", "UY", "RZ"), (LENGTH, LENGTH, ANGLE)


def listed_floors(mesh: Mesh) -> Ints:
    return from_the_top(mesh.model, mesh.joints.story[mesh.masters])


def floor_keys(mesh: Mesh, floors: Ints) -> list[Column]:
    masters = mesh.masters[floors]
    return [text("Story", mesh.joints.story[masters]), text("Diaphragm", mesh.joints.label[masters])]


def centers_of_mass_and_rigidity(request: Request) -> list[Column]:
    """The cumulative columns sum the floors of the same name from the top down, as in ETABS.

    Where towers have no names, they sum the floors that each one carries.
    """
    mesh = request.mesh
    floors = listed_floors(mesh)
    masters = mesh.masters[floors]
    mass, centre, names = mesh.mass.of_floors[floors], mesh.joints.xyz[masters, :2], mesh.joints.label[masters]
    above = np.tril(names[:, None] == names).astype(float)
    levels = mesh.joints.level[masters]
    shared = np.bincount(levels)[levels] > 1
    if not all(mesh.model.floors[floor].named for floor in floors[shared]):
        above = carried_shares(mesh)[1][np.ix_(floors, floors)]
    placing = np.where(mass[:, [1, 0]].any(axis=0), mass[:, [1, 0]], mass[:, :2])
    cumulative_centre = ratio(above @ (placing * centre), above @ placing, 0)
    return [
        *floor_keys(mesh, floors),
        *components(("Mass X", "Mass Y"), mass, (MASS, MASS)),
        *components(("XCM", "YCM"), centre, (LENGTH, LENGTH)),
        *components(("Cum Mass X", "Cum Mass Y"), above @ mass[:, :2], (MASS, MASS)),
        *components(("XCCM", "YCCM"), cumulative_centre, (LENGTH, LENGTH)),
        *components(("XCR", "YCR"), request.solution.centres_of_rigidity[floors], (LENGTH, LENGTH)),
        *components(("MMI",), mass[:, 5:], (MASS_INERTIA,)),
    ]


def diaphragm_center_of_mass_displacements(request: Request) -> list[Column]:
    mesh = request.mesh
    floors = listed_floors(mesh)
    masters = mesh.masters[floors]
    motion = request.combined(request.solution.statics.displacements[masters][:, IN_PLAN])
    return [
        *request.keyed(*floor_keys(mesh, floors)),
        *components(PLAN_MOTIONS[0], motion, PLAN_MOTIONS[1]),
        *request.repeated(*coordinates(mesh.joints.xyz[masters])),
    ]

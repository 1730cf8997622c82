"""Tables of pier and spandrel forces, with the signs of member forces."""

import numpy as np

from femsolver.analysis.section_forces import section_forces
from femsolver.mesh.sections import PartSections
from femsolver.model.objects import MEMBER_FORCES
from femsolver.results.request import FORCES, Request, components, coordinates
from femsolver.tables import Column, text


def pier_forces(request: Request) -> list[Column]:
    return _part_forces(request, request.solution.piers, "Pier", ("Top", "Bottom"))


def spandrel_forces(request: Request) -> list[Column]:
    return _part_forces(request, request.solution.spandrels, "Spandrel", ("Left", "Right"))


def _part_forces(request: Request, parts: PartSections, kind: str, locations: tuple[str, str]) -> list[Column]:
    on_face = -section_forces(request.mesh, request.solution.statics, parts.sections)
    axes = np.repeat(parts.axes, 2, axis=0)
    local = np.concatenate([axes @ on_face[:, :3], axes @ on_face[:, 3:]], axis=1)
    local[:, 4] *= -1
    stories, names = (np.repeat(np.array(labels, dtype=object), 2) for labels in (parts.stories, parts.names))
    return [
        *request.keyed(text("Story", stories), text(kind, names)),
        *request.repeated(text("Location", locations * len(parts.names))),
        *components(MEMBER_FORCES, request.combined(local), FORCES),
        *request.repeated(*coordinates(parts.sections.point)),
    ]

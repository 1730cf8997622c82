"""Each member's and pier's largest and smallest forces, with the combination and the place that govern."""

import numpy as np

from femsolver.analysis.responses import Bounds, Linear, Response
from femsolver.arrays import Array
from femsolver.mesh.sections import PartSections
from femsolver.model.objects import MEMBER_FORCES
from femsolver.results.members import listed_members, member_extremes, member_keys
from femsolver.results.request import FORCES, Request
from femsolver.results.walls import part_forces
from femsolver.tables import Column, measured, text
from femsolver.units.dimensions import LENGTH


def member_force_envelopes(request: Request) -> list[Column]:
    mesh = request.mesh
    members = listed_members(mesh) if request.names else np.zeros(0, dtype=np.int64)
    responses, names = _candidates(request)
    (found,) = member_extremes(request, [responses])
    station = mesh.frames.start[found.element] + found.at
    columns = [*member_keys(mesh, np.repeat(members, 2)), text("Step Type", ("Max", "Min") * len(members))]
    for k, force in enumerate(MEMBER_FORCES):
        columns.append(measured(force, found.value[members, :, k], FORCES[k]))
        columns.append(text(f"{force} Case", names[found.column[members, :, k].ravel()]))
        columns.append(measured(f"{force} Station", station[members, :, k], LENGTH))
    return columns


def pier_force_envelopes(request: Request) -> list[Column]:
    return _part_envelopes(request, request.solution.piers, "Pier", ("Top", "Bottom"))


def spandrel_force_envelopes(request: Request) -> list[Column]:
    return _part_envelopes(request, request.solution.spandrels, "Spandrel", ("Left", "Right"))


def _part_envelopes(request: Request, parts: PartSections, kind: str, locations: tuple[str, str]) -> list[Column]:
    responses, names = _candidates(request)
    count = len(parts.names) if responses else 0
    values = Bounds(part_forces(request, parts)).columns(responses)[: 2 * count]
    values = values.reshape(count, 2, 6, len(names)).swapaxes(1, 2).reshape(count, 6, 2 * len(names))
    best = np.stack([values.argmax(axis=2), values.argmin(axis=2)], axis=2) if count else np.zeros((0, 6, 2), dtype=int)
    stories, labels = (np.repeat(np.array(own[:count], dtype=object), 2) for own in (parts.stories, parts.names))
    columns = [text("Story", stories), text(kind, labels), text("Step Type", ("Max", "Min") * count)]
    for k, force in enumerate(MEMBER_FORCES):
        location, column = np.divmod(best[:, k].ravel(), max(len(names), 1))
        columns.append(measured(force, np.take_along_axis(values[:, k], best[:, k], axis=1), FORCES[k]))
        columns.append(text(f"{force} Case", names[column]))
        columns.append(text(f"{force} Location", np.array(locations, dtype=object)[location]))
    return columns


def _candidates(request: Request) -> tuple[list[Response], Array]:
    """The responses, each once, and the name of each of their `Bounds.columns`."""
    by_name: dict[str, list[Response]] = {}
    for name in request.names:
        own: dict[str, list[Response]] = {}
        for label, response in request.solution.outputs[name].candidates:
            own.setdefault(label, []).append(response)
        by_name |= own
    pairs = [(label, response) for label, own_responses in by_name.items() for response in own_responses]
    names = [label for label, _ in pairs] + [label for label, response in pairs if not isinstance(response, Linear)]
    return [response for _, response in pairs], np.array(names, dtype=object)

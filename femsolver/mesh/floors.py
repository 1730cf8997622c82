"""Which joints each floor holds."""

import math

import numpy as np

from femsolver.arrays import Array, Bools, Floats, Ints, offsets
from femsolver.mesh.search import Points, as_points, in_polygon, near_segments
from femsolver.mesh.supports import between_corners
from femsolver.model.building import Model
from femsolver.model.objects import Floor, Panel, Point


def spandrel_joints(model: Model, points: Points, drawn: Bools) -> Bools:
    """The mesh joints inside a spandrel's span. Held by a floor, they would stiffen it as no real slab does."""
    on_foot = {panel.corners[:2]: panel for panel in model.panels if panel.openings}
    edges = [_spandrel_edges(panel, on_foot.get(panel.corners[:1:-1])) for panel in model.panels]
    spans = as_points([span for own in edges for span in own]).reshape(-1, 2, 3)
    found = near_segments(points.xyz, spans[:, 0], spans[:, 1], points.tolerance)
    length = np.linalg.norm(spans[:, 1] - spans[:, 0], axis=1)[found.segment]
    inside = np.zeros(len(drawn), dtype=bool)
    inside[found.point[np.minimum(found.along, 1 - found.along) * length > points.tolerance]] = True
    return inside & ~drawn


def _spandrel_edges(panel: Panel, above: Panel | None) -> list[Floats]:
    """An opening up to the floor has a spandrel only if the wall above has an opening over it."""
    corners = np.array(panel.corners)
    if panel.spandrel:
        edges = (corners[[k - 1, k]] for k in range(len(corners)))
        return [edge for edge in edges if edge[0, 2] == edge[1, 2]]
    along = (corners[1] - corners[0]) / math.dist(*panel.corners[:2])
    height, higher = math.dist(*panel.corners[1:3]), above.openings if above else ()
    return [
        corners[-1] + np.outer([one.left, one.right], along)
        for one in panel.openings
        if one.head < height - 1e-3 or any(other.left < one.right and other.right > one.left for other in higher)
    ]


def hold_joints(model: Model, points: Points, level: Ints, drawn: Bools, in_spandrel: Bools, labels: Array) -> Ints:
    """The floor that holds each joint, or -1. A joint on the slabs of two floors goes to the first."""
    held_by = np.full(len(level), -1)
    by_level, first = np.argsort(level, kind="stable"), offsets(level + 1, len(model.layout.levels) + 1)
    for place, floor in enumerate(model.floors):
        own_level = model.layout.levels.index(floor.elevation)
        joints = by_level[first[own_level + 1] : first[own_level + 2]]
        joints = joints[~in_spandrel[joints]]
        if floor.holds == "outline":
            joints = joints[in_polygon(points.xyz[joints, :2], floor.outline, points.tolerance)]
        elif not isinstance(floor.holds, str):
            joints = np.intersect1d(joints, _listed(model, floor, floor.holds, points, drawn))
        if floor.frees:
            joints = np.setdiff1d(joints, _listed(model, floor, floor.frees, points, drawn))
        for joint in joints[held_by[joints] >= 0]:
            raise floor.source.error(
                f"floors {model.floors[held_by[joint]].name} and {floor.name} of story {floor.story} both hold joint "
                f"{labels[joint]}. Free it from one of them with 'except'."
            )
        held_by[joints] = place
    slabs = {panel[:2]: panel for panel in model.panels if panel.kind == "Slab"}
    for place, floor in enumerate(model.floors):
        joints = (
            np.flatnonzero((points.xyz[:, 2] == floor.elevation) & (held_by < 0)) if floor.held_slabs else level[:0]
        )
        joints = np.setdiff1d(joints, points.find(floor.frees))
        for slab in (slabs[floor.story, name] for name in floor.held_slabs):
            held_by[joints[in_polygon(points.xyz[joints, :2], slab.outline, points.tolerance, slab.holes)]] = place
        if place not in held_by:
            raise floor.source.error(f"floor {floor.name} of story {floor.story} holds no joint.")
    return held_by


def _listed(model: Model, floor: Floor, listed: tuple[Point, ...], points: Points, drawn: Bools) -> Ints:
    """The joints named, with the mesh joints of any wall between two of them."""
    joints = points.find(listed)
    for point, joint in zip(listed, joints):
        if joint < 0 or points.xyz[joint, 2] != floor.elevation:
            place = model.layout.plan_label(*point[:2])
            raise floor.source.error(f"there is no joint at {place} on the level of story {floor.story}.")
    return np.union1d(joints, between_corners(model, points, drawn, joints)[0])

"""A Model as flat arrays of joints and elements, with whatever touches connected."""

from dataclasses import replace

import numpy as np

from femsolver.arrays import Array
from femsolver.mesh.anchors import place_anchors
from femsolver.mesh.cells import conform
from femsolver.mesh.data import Joints, Mesh
from femsolver.mesh.floors import hold_joints, spandrel_joints
from femsolver.mesh.frames import build_frames
from femsolver.mesh.labels import labels_of, levels_of, stories_of
from femsolver.mesh.mass import lump_mass
from femsolver.mesh.search import Points, cell_edges, near_segments
from femsolver.mesh.shells import build_shells
from femsolver.mesh.slips import NEAR, find_slips
from femsolver.mesh.subdivide import subdivide
from femsolver.mesh.supports import restraints
from femsolver.mesh.ties import tie_members
from femsolver.model.building import Model


def build_mesh(model: Model) -> Mesh:
    points = Points(model.merge_tolerance, model.layout.levels)
    anchors = place_anchors(model, points)
    cells = conform(model, anchors.cells, points, anchors.landing)
    elements, whole = subdivide(model, cells, points)
    xyz, count = points.xyz, len(points.xyz)
    shells = build_shells(model, elements, xyz)
    contacts = near_segments(xyz, xyz[anchors.ends[:, 0]], xyz[anchors.ends[:, 1]], NEAR * model.merge_tolerance)
    frames = build_frames(model, anchors, xyz, contacts, cell_edges(shells.joints))

    drawn = np.isin(np.arange(count), anchors.drawn)
    level, story = levels_of(model, xyz), stories_of(model, xyz[:, 2])
    label = labels_of(model, xyz, anchors.named, drawn, level, story)
    support, spring = restraints(model, points, level, drawn)
    in_spandrel = spandrel_joints(model, points, drawn)
    floor = hold_joints(model, points, level, drawn, in_spandrel, label)
    warnings = list(model.warnings)
    mass, centres = lump_mass(model, points, frames, shells, floor, (level >= 0) & ~in_spandrel, warnings)
    in_floor = (floor >= 0)[:, None] & [True, True, False, False, False, True]
    shells, ties = tie_members(model, frames, shells, whole, xyz, support | in_floor)

    floors = len(model.floors)

    def extended(values: Array, masters: object = None) -> Array:
        """Append the twins and masters. A twin copies its joint where masters are given; otherwise both are zero."""
        extra = np.zeros((len(ties.joint) + floors, *values.shape[1:]), dtype=values.dtype)
        if masters is not None:
            extra[: len(ties.joint)], extra[len(ties.joint) :] = values[ties.joint], masters
        return np.concatenate([values, extra])

    joints = Joints(
        xyz=extended(xyz, centres),
        count=count,
        story=extended(story, [one.story for one in model.floors]),
        label=extended(label, [one.name for one in model.floors]),
        level=extended(level, levels_of(model, centres)),
        drawn=extended(drawn),
        floor=extended(floor, np.arange(floors)),
        support=extended(support),
        spring=extended(spring),
    )
    masters = count + len(ties.joint) + np.arange(floors)
    mass = replace(mass, at_joints=np.insert(mass.at_joints, [count] * len(ties.joint), 0, axis=0))
    mesh = Mesh(model, joints, frames, shells, ties, masters, mass, ())
    return replace(mesh, warnings=(*warnings, *find_slips(mesh, anchors, contacts, cells)))

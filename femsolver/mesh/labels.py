"""Each joint's level, story and label."""

from functools import cache

import numpy as np

from femsolver.arrays import Array, Bools, Floats, Ints
from femsolver.mesh.search import nearest_level
from femsolver.model.building import Model
from femsolver.model.layout import BASE


def levels_of(model: Model, xyz: Floats) -> Ints:
    """The level that each joint is on, or -1."""
    levels = np.array(model.layout.levels)
    if not len(levels):
        return np.full(len(xyz), -1)
    nearest = nearest_level(xyz[:, 2], levels)
    return np.where(xyz[:, 2] == levels[nearest], nearest, -1)


def stories_of(model: Model, elevations: Floats) -> Array:
    layout = model.layout
    names = np.array([BASE, *layout.stories] if layout.stories else [""], dtype=object)
    return names[np.minimum(np.searchsorted(layout.levels, elevations), len(layout.stories))]


def labels_of(model: Model, xyz: Floats, named: Ints, drawn: Bools, level: Ints, story: Array) -> Array:
    """The joint's name, or else its plan point. Between levels, a mesh joint or a second comer has `x,y,z`."""
    layout = model.layout
    plan_label, coordinate = cache(layout.plan_label), cache(layout.coordinates)
    labels = np.full(len(xyz), "", dtype=object)
    labels[named[::-1]] = [joint.name for joint in reversed(model.joints)]
    taken = set(zip(story[named], labels[named]))
    order = np.argsort(level < 0, kind="stable")
    order = order[labels[order] == ""]
    by_plan = (level >= 0) | (drawn & bool(layout.stories))
    for joint, (x, y, z), own_story, in_plan in zip(order.tolist(), xyz[order].tolist(), story[order], by_plan[order]):
        if in_plan and (key := (own_story, plan_label(x, y))) not in taken:
            taken.add(key)
            labels[joint] = key[1]
        else:
            labels[joint] = f"{coordinate(x)},{coordinate(y)},{coordinate(z)}"
    return labels

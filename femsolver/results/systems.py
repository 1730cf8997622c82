"""Share each story's shear among the named lateral systems."""

import numpy as np

from femsolver.analysis.section_forces import Crossings, frame_crossings, shell_crossings
from femsolver.analysis.static import Statics
from femsolver.arrays import Floats, Ints, normalised
from femsolver.mesh.data import Mesh
from femsolver.mesh.search import near_segments
from femsolver.mesh.sections import story_sections
from femsolver.model.building import objects_of

OTHER = "(other)"


def shears_by_system(mesh: Mesh, statics: Statics) -> tuple[Ints, list[str], Floats]:
    """Rows from the top story down: the story, the system, and its VX and VY (rows, 2, states).

    A column without a system gives its shear along any system's bay that it stands in to that system. What no system
    takes is in the row `(other)`, so a story's rows add up to its shear.
    """
    model = mesh.model
    names = [*dict.fromkeys(thing.system for thing in objects_of(model) if thing.system), OTHER]
    places = {name: place for place, name in enumerate(names)} | {"": len(names) - 1}
    of_member = np.array([places[member.system] for member in model.members], dtype=np.int64)
    of_panel = np.array([places[panel.system] for panel in model.panels], dtype=np.int64)
    shears = np.zeros((len(model.layout.stories), len(names), 2, statics.count))
    present = np.zeros(shears.shape[:2], dtype=bool)

    def add(story: Ints, system: Ints, values: Floats) -> None:
        np.add.at(shears, (story, system), values)
        present[story, system] = True

    if len(names) > 1:
        sections = story_sections(mesh)
        frames, shells = (
            _shears(find(mesh, statics, sections), shear_sides(mesh)) for find in (frame_crossings, shell_crossings)
        )
        add(shells.section, of_panel[mesh.shells.panel[shells.element]], shells.actions)
        system = of_member[mesh.frames.member[frames.element]]
        add(frames.section, system, frames.actions)
        crossing, taker, part = _parts_along_bays(mesh, frames, np.flatnonzero(system == places[""]), places)
        taken = part @ frames.actions[crossing]
        add(frames.section[crossing], taker, taken)
        add(frames.section[crossing], system[crossing], -taken)
    story, system = np.nonzero(present[::-1])
    story = len(present) - 1 - story
    return story, [names[place] for place in system], shears[story, system]


def shear_sides(mesh: Mesh) -> Ints:
    """Where each story's shear is taken: 1 at its bottom, or 0 at its top if a support lies part of the way up it."""
    levels, joints = mesh.model.layout.levels, mesh.joints
    stepped = np.searchsorted(levels, joints.xyz[joints.grounded & (joints.level < 0), 2]) - 1
    return np.where(np.isin(np.arange(len(mesh.model.layout.stories)), stepped), 0, 1)


def _shears(found: Crossings, sides: Ints) -> Crossings:
    """With the story in place of the section."""
    chosen = found.section % 2 == sides[found.section // 2]
    return Crossings(found.section[chosen] // 2, found.element[chosen], found.actions[chosen, :2])


def _parts_along_bays(mesh: Mesh, found: Crossings, unnamed: Ints, places: dict[str, int]) -> tuple[Ints, Ints, Floats]:
    """Crossings of columns, the systems that take from them, and the 2 x 2 maps from a shear to the part taken."""
    model = mesh.model
    stories = {story: place for place, story in enumerate(model.layout.stories)}
    bays = [(member.system, member.story, member.bay) for member in model.members if member.system]
    bays += [
        (p.system, p.story, (p.corners[0][:2], p.corners[1][:2])) for p in model.panels if p.system and p.kind == "Wall"
    ]
    bays = [(system, story, bay) for system, story, bay in dict.fromkeys(bays) if story in stories and bay[0] != bay[1]]
    ends = np.array([[(*plan, stories[story]) for plan in bay] for _, story, bay in bays]).reshape(-1, 2, 3)
    is_column = np.array([member.kind == "Column" for member in model.members], dtype=bool)
    columns = unnamed[is_column[mesh.frames.member[found.element[unnamed]]]]
    plan = mesh.joints.xyz[mesh.frames.joints[found.element[columns]], :2].mean(axis=1)
    near = near_segments(np.column_stack([plan, found.section[columns]]), ends[:, 0], ends[:, 1], model.merge_tolerance)

    directions = normalised(ends[:, 1, :2] - ends[:, 0, :2])
    takers: dict[int, dict[tuple[int, float], Floats]] = {}
    for bay, column in zip(near.segment.tolist(), columns[near.point].tolist()):
        bearing = round(float(np.degrees(np.arctan2(*directions[bay]))), 2) % 180
        takers.setdefault(column, {})[places[bays[bay][0]], round(bearing, 2)] = directions[bay]
    crossing, taker, part = [], [], []
    for column, own in takers.items():
        along = np.array(list(own.values()))
        crossing += [column] * len(own)
        taker += [system for system, _ in own]
        part += list(along[:, :, None] * np.linalg.pinv(along.T, 1e-2)[:, None])
    return np.array(crossing, dtype=np.int64), np.array(taker, dtype=np.int64), np.array(part).reshape(-1, 2, 2)

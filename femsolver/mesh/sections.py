"""Plane sections through the structure: the top and bottom of stories and piers, and the ends of spandrels."""

from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats, Ints, expand, norm, normalised
from femsolver.mesh.data import Mesh
from femsolver.mesh.parts import Part, piers, spandrels

_UP = np.array([0.0, 0.0, 1.0])
_HAIR = 1e-3  # of the merge tolerance


class Sections(NamedTuple):
    """Each section lies a hair ahead of its point or behind it, so that it passes through no joint."""

    point: Floats  # (c, 3); moments are taken about it
    normal: Floats  # (c, 3)
    ahead: Bools
    frames: Ints  # (k, 2): a section, and a frame element that it may pass through
    shells: Ints  # (k, 2)

    def heights(self, section: Ints, xyz: Floats, mesh: Mesh) -> Floats:
        """How far the points (k, corners, 3) lie ahead of their sections."""
        hair = np.where(self.ahead[section], _HAIR, -_HAIR) * mesh.model.merge_tolerance
        return np.einsum("kci,ki->kc", xyz - self.point[section, None], self.normal[section]) - hair[:, None]


class PartSections(NamedTuple):
    """Two sections for each pier or spandrel, at its centroid: top and bottom, or left and right. A cut has one."""

    stories: list[str]
    names: list[str]
    axes: Floats  # (parts, 3, 3)
    sections: Sections


def story_sections(mesh: Mesh) -> Sections:
    """Section 2s is the top of story s and 2s + 1 its bottom, each with its point over the origin."""
    levels = np.array(mesh.model.layout.levels)
    elevations = np.column_stack([levels[1:], levels[:-1]]).ravel()

    def pairs(joints: Ints) -> Ints:
        z = mesh.joints.xyz[joints, 2]
        first = np.maximum(np.searchsorted(levels, z.min(axis=1), "right") - 1, 0)
        last = np.minimum(np.searchsorted(levels, z.max(axis=1), "left"), len(levels) - 1)
        element, step = expand(2 * np.maximum(last - first, 0))
        return np.column_stack([2 * first[element] + step, element])

    ahead = np.arange(len(elevations)) % 2 == 1
    normals = np.tile(_UP, (len(elevations), 1))
    return Sections(np.outer(elevations, _UP), normals, ahead, pairs(mesh.frames.joints), pairs(mesh.shells.joints))


def pier_sections(mesh: Mesh) -> PartSections:
    parts, layout = piers(mesh), mesh.model.layout
    extents = []
    for part in parts:
        z = _corners(mesh, part)[:, 2]
        low, high = max(z.min(initial=np.inf), part.between[0]), min(z.max(initial=-np.inf), part.between[1])
        if high - low < mesh.model.merge_tolerance:
            raise part.source.error(f"pier {_titled(part)} has no height. A pier is made of walls and columns.")
        if part.story in layout.stories:
            place = layout.stories.index(part.story)
            low = max(low, layout.levels[place]) if high > layout.levels[place] else low
        extents += [high, low]
    sections, legs = _through(mesh, parts, np.tile(_UP, (len(parts), 1)), np.array(extents), starts_ahead=False)
    second = np.array([_longest_leg(mesh, part, own) for part, own in zip(parts, legs)]).reshape(-1, 3)
    return _named(parts, sections, second)


def spandrel_sections(mesh: Mesh) -> PartSections:
    parts = spandrels(mesh)
    along = np.array([_spandrel_axis(mesh, part) for part in parts]).reshape(-1, 3)
    extents = [extent for part, axis in zip(parts, along) for extent in _span(mesh, part, axis)]
    sections, _ = _through(mesh, parts, along, np.array(extents), starts_ahead=True)
    return _named(parts, sections, np.tile(_UP, (len(parts), 1)))


def cut_sections(mesh: Mesh) -> PartSections:
    """One section for each cut. Axis 2 runs along it and axis 3 is up, so axis 1 points to its right.

    It lies just to the right of its line, or to the left where there is nothing on the right.
    """
    cuts, tolerance = mesh.model.cuts, mesh.model.merge_tolerance
    ends = np.array([[(*plan, cut.elevation) for plan in (cut.start, cut.end)] for cut in cuts]).reshape(-1, 2, 3)
    along, none = normalised(ends[:, 1] - ends[:, 0]), np.zeros((0, 2), dtype=np.int64)
    sections = Sections(ends.mean(axis=1), np.cross(along, _UP), np.ones(len(cuts), dtype=bool), none, none)

    def crossed(place: int, joints: Ints) -> Ints:
        level = np.flatnonzero((mesh.joints.xyz[joints, 2] == cuts[place].elevation).all(axis=1))
        section, element, lines = _intersections(mesh, sections, np.column_stack([0 * level + place, level]), joints)
        distance, half = (lines - sections.point[place]) @ along[place], norm(ends[place, 1] - ends[place, 0]) / 2
        inside = np.ones(len(element), dtype=bool)
        for beyond in (distance - half, -distance - half):
            # Where the slab goes on, an element that only touches the cut's end belongs to one side of it alone.
            goes_on = ((beyond.min(axis=1) < tolerance) & (beyond.max(axis=1) > 2 * tolerance)).any()
            inside &= beyond.mean(axis=1) <= (0 if goes_on else tolerance)
        return np.column_stack([section, element])[inside]

    frames, shells = [none], [none]
    for place, cut in enumerate(cuts):
        for sections.ahead[place] in (True, False):
            found = crossed(place, mesh.frames.joints), crossed(place, mesh.shells.joints)
            if any(map(len, found)):
                break
        else:
            raise cut.source.error(f"crosses no beam or meshed slab of story {cut.story}.")
        frames.append(found[0])
        shells.append(found[1])
    axes = np.stack([sections.normal, along, np.cross(sections.normal, along)], axis=1)
    sections = sections._replace(frames=np.concatenate(frames), shells=np.concatenate(shells))
    return PartSections([cut.story for cut in cuts], [cut.name for cut in cuts], axes, sections)


def _named(parts: list[Part], sections: Sections, second: Floats) -> PartSections:
    first = sections.normal[::2]
    axes = np.stack([first, second, np.cross(first, second)], axis=1)
    return PartSections([part.story for part in parts], [part.name for part in parts], axes, sections)


def _titled(part: Part) -> str:
    return part.name + (f" of story {part.story}" if part.story else "")


def _corners(mesh: Mesh, part: Part) -> Floats:
    joints = [mesh.shells.joints[part.shells].ravel(), mesh.frames.joints[part.frames].ravel()]
    return mesh.joints.xyz[np.concatenate(joints)]


def _through(
    mesh: Mesh, parts: list[Part], normals: Floats, distances: Floats, *, starts_ahead: bool
) -> tuple[Sections, list[Floats]]:
    """Sections at these distances from the origin, moved to their centroids, and each part's lines of cut wall."""

    def pairs(owned: list[list[int]]) -> Ints:
        part = np.repeat(np.arange(len(parts)), np.array([len(own) for own in owned], dtype=np.int64))
        element = np.array([element for own in owned for element in own], dtype=np.int64)
        return np.column_stack([(2 * part[:, None] + [0, 1]).ravel(), np.repeat(element, 2)])

    normals = np.repeat(normals, 2, axis=0)
    ahead = (np.arange(len(normals)) % 2 == 0) == starts_ahead
    owned = pairs([part.frames for part in parts]), pairs([part.shells for part in parts])
    sections = Sections(normals * distances[:, None], normals, ahead, *owned)

    in_wall, shell, lines = _intersections(mesh, sections, sections.shells, mesh.shells.joints)
    in_frame, frame, points = _intersections(mesh, sections, sections.frames, mesh.frames.joints)
    frame_area = [mesh.model.members[member].section.profile.A for member in mesh.frames.member[frame]]
    area = np.concatenate([norm(lines[:, 1] - lines[:, 0]) * mesh.shells.thickness[shell], frame_area])
    section, moment = np.concatenate([in_wall, in_frame]), np.zeros((len(normals), 3))
    np.add.at(moment, section, area[:, None] * np.concatenate([lines, points]).mean(axis=1))
    centroids = moment / np.maximum(np.bincount(section, area, len(normals)), 1e-300)[:, None]
    centroids += normals * (distances - (centroids * normals).sum(axis=1))[:, None]
    order = np.argsort(in_wall, kind="stable")
    legs = np.split(lines[order], np.searchsorted(in_wall[order], 2 * np.arange(1, len(parts))))
    return sections._replace(point=centroids), legs


def _intersections(mesh: Mesh, sections: Sections, pairs: Ints, joints: Ints) -> tuple[Ints, Ints, Floats]:
    """The pairs that do cross, and the two points (k, 2, 3) where each element's outline meets its section."""
    section, element = pairs.T
    xyz = mesh.joints.xyz[joints[element]]
    height = sections.heights(section, xyz, mesh)
    changes = (height > 0) != np.roll(height > 0, -1, axis=1)
    pair, corner = np.nonzero(changes & (changes.sum(axis=1, keepdims=True) == 2))
    following = (corner + 1) % joints.shape[1]
    share = height[pair, corner] / (height[pair, corner] - height[pair, following])
    points = xyz[pair, corner] + share[:, None] * (xyz[pair, following] - xyz[pair, corner])
    return section[pair[::2]], element[pair[::2]], points.reshape(-1, 2, 3)


def _forwards(directions: Floats) -> Floats:
    """Level unit vectors towards +X, or +Y where they are parallel to Y."""
    level = normalised(directions * [1, 1, 0])
    lead = np.where(np.abs(level[..., 0]) > 1e-6, level[..., 0], level[..., 1])
    return level * np.sign(lead)[..., None]


def _longest_leg(mesh: Mesh, part: Part, lines: Floats) -> Floats:
    """Of legs equally long, the one nearest to X. A pier of members alone takes the first one's axis 2."""
    spans = lines[:, 1] - lines[:, 0]
    lengths = norm(spans)
    real = lengths > mesh.model.merge_tolerance
    if not real.any():
        return _forwards(mesh.frames.axes[part.frames[0], 1]) if part.frames else np.array([1.0, 0.0, 0.0])
    directions, lengths = _forwards(spans[real]), lengths[real]
    aside = np.cross(directions, lines[real, 0] - lines[0, 0])[:, 2]
    same_leg = (directions @ directions.T > 1 - 1e-6) & (np.abs(aside[:, None] - aside) < mesh.model.merge_tolerance)
    totals = same_leg @ lengths
    return directions[np.argmax(np.where(totals > totals.max() * (1 - 1e-6), directions[:, 0], -1))]


def _spandrel_axis(mesh: Mesh, part: Part) -> Floats:
    plan = _corners(mesh, part) * [1, 1, 0]
    arms = plan - plan[0]
    longest = arms[norm(arms).argmax()]
    if norm(longest) < mesh.model.merge_tolerance:
        raise part.source.error(f"spandrel {_titled(part)} has no length. A spandrel is made of walls and beams.")
    axis = _forwards(longest)
    if norm(np.cross(arms, axis)).max() > 2 * mesh.model.merge_tolerance:
        raise part.source.error(f"spandrel {_titled(part)} does not lie in one wall plane. Give each its own name.")
    return axis


def _span(mesh: Mesh, part: Part, axis: Floats) -> tuple[float, float]:
    along = [mesh.joints.xyz[own] @ axis for own in (mesh.shells.joints[part.shells], mesh.frames.joints[part.frames])]
    starts, ends = np.concatenate([a.min(axis=1) for a in along]), np.concatenate([a.max(axis=1) for a in along])
    order = np.argsort(starts)
    if (starts[order][1:] > np.maximum.accumulate(ends[order])[:-1] + mesh.model.merge_tolerance).any():
        raise part.source.error(f"spandrel {_titled(part)} is in separate pieces. Give each its own name.")
    return float(starts.min()), float(ends.max())

"""Frame elements: members split at the joints that land on them."""

import numpy as np

from femsolver.arrays import Bools, Floats, Ints, norm, normalised, offsets
from femsolver.mesh.anchors import Anchors
from femsolver.mesh.data import Frames
from femsolver.mesh.search import Contacts, edge_keys
from femsolver.model.building import Model
from femsolver.model.objects import title
from femsolver.model.properties import FrameSection
from femsolver.units import GRAVITY


def build_frames(model: Model, anchors: Anchors, xyz: Floats, contacts: Contacts, shell_edges: Ints) -> Frames:
    """`contacts` are the joints near each member; `shell_edges` the keys of the shell elements' edges."""
    members = model.members
    member, joints = _split(model, anchors, contacts, shell_edges)
    first = offsets(member, len(members))
    head, tail = first[:-1], first[1:] - 1
    span = xyz[joints[:, 1]] - xyz[joints[:, 0]]
    length = norm(span)
    start = _starts(length, first)

    member_releases = np.array([one.releases for one in members], dtype=bool).reshape(-1, 12)
    releases = np.zeros((len(member), 12), dtype=bool)
    releases[head, :6], releases[tail, 6:] = member_releases[:, :6], member_releases[:, 6:]

    end_offsets = np.array([one.end_offsets for one in members]).reshape(-1, 2)
    hinged = member_releases.reshape(-1, 2, 6)[:, :, [1, 2, 4, 5]].any(axis=2)
    zones = end_offsets * np.where(hinged, 1.0, np.array([one.rigid_zone for one in members])[:, None])
    rigid = np.zeros((len(member), 2))
    rigid[head, 0], rigid[tail, 1] = zones.T
    for place in member[rigid.sum(axis=1) > 0.999 * length]:
        raise members[place].source.error(f"another joint lies in the rigid end zone of {title(members[place])}.")

    whole = np.stack([np.zeros(len(members)), start[tail] + length[tail]], axis=1)
    clear = whole + end_offsets * [1, -1]
    is_beam = np.array([one.kind == "Beam" for one in members], dtype=bool)
    properties = _section_properties([one.section for one in members])
    upward = _second_axes(xyz[anchors.ends[:, 1]] - xyz[anchors.ends[:, 0]], np.array([one.angle for one in members]))
    third = normalised(np.cross(span, upward[member]))
    return Frames(
        joints=joints,
        member=member,
        first=first,
        start=start,
        length=length,
        axes=np.stack([normalised(span), np.cross(third, normalised(span)), third], axis=1),
        rigidity=properties[member, :6],
        releases=releases,
        rigid=rigid,
        clear=clear,
        weighed=np.where(is_beam[:, None], clear, whole),
        weight=properties[:, 6],
        mass=properties[:, 7],
    )


def _split(model: Model, anchors: Anchors, contacts: Contacts, shell_edges: Ints) -> tuple[Ints, Ints]:
    """Each element's member and joints. A mesh joint counts only where the member runs along a shell's edge."""
    connects = np.array([member.connect for member in model.members], dtype=bool)
    inside = (contacts.distance <= model.merge_tolerance) & (contacts.along > 0) & (contacts.along < 1)
    inside &= connects[contacts.segment] & (contacts.point[:, None] != anchors.ends[contacts.segment]).all(axis=1)
    count = len(model.members)
    member = np.concatenate([np.repeat(np.arange(count), 2), contacts.segment[inside]])
    joint = np.concatenate([anchors.ends.ravel(), contacts.point[inside]])
    along = np.concatenate([np.tile([0.0, 1.0], count), contacts.along[inside]])
    order = np.lexsort((along, member))
    member, joint = member[order], joint[order]
    keep: Bools = (order < 2 * count) | np.isin(joint, anchors.landing)
    on_edge = (member[1:] == member[:-1]) & np.isin(edge_keys(joint[:-1], joint[1:]), shell_edges)
    keep[:-1] |= on_edge
    keep[1:] |= on_edge
    member, joint = member[keep], joint[keep]
    same = member[1:] == member[:-1]
    return member[1:][same], np.stack([joint[:-1][same], joint[1:][same]], axis=1)


def _starts(length: Floats, first: Ints) -> Floats:
    """Summed member by member, since one running total over the model would lose digits."""
    start = np.zeros(len(length))
    element, end = first[:-1] + 1, first[1:]
    while len(element := element[(unfinished := element < end)]):
        start[element] = start[element - 1] + length[element - 1]
        element, end = element + 1, end[unfinished]
    return start


def _second_axes(spans: Floats, angles: Floats) -> Floats:
    """Axis 2 points up, or along +X in a vertical member, and is then turned about axis 1."""
    along = normalised(spans)
    vertical = norm(along[:, :2]) < 1e-3
    third = normalised(np.cross(along, np.where(vertical[:, None], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0])))
    cosine, sine = (np.where(np.abs(value) < 1e-15, 0, value) for value in (np.cos(angles), np.sin(angles)))
    return cosine[:, None] * np.cross(third, along) + sine[:, None] * third


def _section_properties(sections: list[FrameSection]) -> Floats:
    """The six rigidities, then weight and mass per length."""
    distinct = {id(section): section for section in sections}
    rows = {key: row for row, key in enumerate(distinct)}
    table = []
    for section in distinct.values():
        material, factors = section.material, section.modifiers
        moduli = (material.E,) * 3 + (material.G,) * 3
        weight = material.unit_weight * section.profile.A
        rigidities = (modulus * value * factor for modulus, value, factor in zip(moduli, section.profile, factors))
        table.append([*rigidities, weight * factors.weight, weight * factors.mass / GRAVITY])
    return np.array(table).reshape(-1, 8)[[rows[id(section)] for section in sections]]

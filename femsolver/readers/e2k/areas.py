"""Walls, floors, ramps, openings and null areas."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from femsolver.model.objects import Plan, Point
from femsolver.model.polygon import polygon_properties, shared_area
from femsolver.readers.e2k import outlines
from femsolver.readers.e2k.draft import Draft, Item, Spot
from femsolver.readers.e2k.lines import part_name
from femsolver.readers.e2k.materials import multiplied, read_modifiers
from femsolver.readers.e2k.records import Record, to_number, unquoted
from femsolver.readers.e2k.shell_sections import STIFFNESSES, ShellSection, ShellSections

_MODIFIERS = {f"PROPMOD{name.upper()}": name for name in STIFFNESSES} | {"PROPMODM": "mass", "PROPMODW": "weight"}
_DIRECTED = (("f11", "f22"), ("m11", "m22"), ("v13", "v23"))


@dataclass
class Area:
    record: Record
    label: str
    story: str
    is_wall: bool
    spots: list[Spot]
    elevation: float | None  # if it is horizontal
    level: int | None  # the level that it lies in, if any
    section: ShellSection | None
    is_opening: bool
    diaphragm: str
    parts: list[str] = field(default_factory=list)  # the labels that take its loads
    spandrel: str = ""
    is_whole: bool = False  # a membrane that ETABS leaves as one element
    cover: str = ""  # the slab that marks out its diaphragm
    holds_edges: bool = False  # a slab whose edges are supported as the corners at both ends are
    overlaps: bool = False  # another floor or null area
    is_flipped: bool = False  # a slab whose axis 3 points down in ETABS

    def __post_init__(self) -> None:
        self.corners: list[Point] = [spot.point for spot in self.spots]
        self.outline: list[Plan] = [corner[:2] for corner in self.corners]
        self.title = f"area {self.label} (story {self.story})"


def read_areas(draft: Draft) -> dict[tuple[str, int], Area]:
    document, areas = draft.document, _areas(draft)
    loaded = {(unquoted(t[0]).upper(), draft.place(unquoted(t[1]), at)) for t, at in document.raw("AREALOAD", 2)}
    cutters: dict[float | None, list[Area]] = {}
    for area in areas.values():
        if area.is_opening or (area.section and area.section.is_drop and area.elevation is not None):
            cutters.setdefault(area.elevation, []).append(area)
    meshes = _user_meshes(draft)
    _name_spandrels(draft, areas)
    _mark_overlaps(draft, areas.values())
    for identity, area in sorted(areas.items(), key=lambda entry: _precedence(entry[1])):
        if area.level is not None:
            area.story = draft.stories[area.level]
            is_moved = area.level != identity[1] and (identity[0], area.level) in areas
            area.label += f"/{draft.stories[identity[1]]}" * is_moved
        others = [] if area.is_opening else [one for one in cutters.get(area.elevation, []) if one is not area]
        springs = part_name(area.record, "SPRINGPROP")
        if area.elevation is not None and (area.section or area.diaphragm or springs or identity in loaded):
            _horizontal_area(draft, area, others)
        elif area.section:
            _shells(draft, area, meshes.get(identity) or _cut(draft, area, others))
        if springs and area.parts:
            named = document.named("AREASPRING", springs, area.record.source)
            values = {key: named.number(key, 0.0) for key in ("U1", "U2", "U3")}
            draft.add("springs", {"shells": area.parts, "stories": area.story, **values}, area.record.source)
        elif springs:
            draft.notes.gap(area.record.source, area.title, "its springs have no shell to act on", "they are left out")
    return areas


def _areas(draft: Draft) -> dict[tuple[str, int], Area]:
    document, sections, found = draft.document, ShellSections(draft), {}
    planes = list(draft.levels)
    templates = {unquoted(tokens[0]).upper(): (tokens, source) for tokens, source in document.raw("AREA", 3)}
    for record in document.merged("AREAASSIGN", 2).values():
        key, place = identity = draft.identity(record)
        if key not in templates:
            raise record.source.error(f"there is no AREA '{record.name}' in this file.")
        tokens, source = templates[key]
        label, kind, written, *rest = map(unquoted, tokens)
        count = int(to_number(written, "the number of corners", source))
        if count < 3 or len(rest) < count:
            raise source.error(f"area {label} must list {max(count, 3)} points.")
        below = [int(to_number(word, "a number of stories", source)) for word in rest[count : 2 * count]]
        spots = [draft.spot(name, place - n, record.source) for name, n in zip(rest[:count], [*below, *[0] * count])]
        spots = [spots[k] for k in outlines.distinct([spot.point for spot in spots], draft.tolerance)]
        if len(spots) < 3 or np.linalg.norm(outlines.vector_area([s.point for s in spots])) < draft.tolerance**2:
            draft.notes.warn(record.source, "left out, as they have no area: {}.", f"{label} ({record.names[1]})")
            continue
        elevation = _plane([spot.point[2] for spot in spots], planes, draft.tolerance)
        if draft.is_old and elevation is not None and outlines.vector_area([s.point for s in spots])[2] < 0:
            spots.reverse()  # up to version 9, a floor's axis 3 points up however it is drawn
        level = None if elevation is None else draft.level_at(elevation)
        is_opening, name = record.flag("OPENING"), part_name(record, "SECTION")
        section = sections.use(name, record.source) if name and not is_opening else None
        is_wall, diaphragm = kind.upper() == "PANEL", part_name(record, "DIAPH")
        found[identity] = Area(
            record, label, draft.stories[place], is_wall, spots, elevation, level, section, is_opening, diaphragm
        )
        if not section:
            record.dismiss()
    return found


def _precedence(area: Area) -> tuple[bool, bool, float]:
    """Of two shell slabs that overlap, the later counts: a drop panel, or else the smaller."""
    is_drop = area.overlaps and area.section is not None and area.section.is_drop
    return area.overlaps, is_drop, -polygon_properties(area.outline)[0] if area.overlaps else 0


def _mark_overlaps(draft: Draft, areas: Iterable[Area]) -> None:
    planes: dict[float, list[Area]] = {}
    for area in areas:
        if area.elevation is not None and not area.is_opening:
            planes.setdefault(area.elevation, []).append(area)
    for own in planes.values():
        low, high = (np.array([bound(area.outline, axis=0) for area in own]) for bound in (np.min, np.max))
        for place, area in enumerate(own):
            shared = np.minimum(high[:place], high[place]) - np.maximum(low[:place], low[place])
            for other in (own[k] for k in np.flatnonzero((shared > draft.tolerance).all(axis=1))):
                smaller = min(area, other, key=lambda one: polygon_properties(one.outline)[0])
                if shared_area(area.outline, other.outline) > 1e-4 * polygon_properties(smaller.outline)[0]:
                    area.overlaps = other.overlaps = True
                    if all(s and not s.is_membrane and not s.is_drop for s in (area.section, other.section)):
                        message = "where shell floors overlap, only the smaller one's section counts: {}."
                        draft.notes.warn(smaller.record.source, message, smaller.title)


def _plane(heights: list[float], planes: list[float], tolerance: float) -> float | None:
    """The plane of a horizontal area. A new one is added to `planes`."""
    if max(heights) - min(heights) > tolerance:
        return None
    if all(abs(z - heights[0]) > tolerance for z in planes):
        planes.append(heights[0])
    return next(z for z in planes if abs(z - heights[0]) <= tolerance)


def _name_spandrels(draft: Draft, areas: dict[tuple[str, int], Area]) -> None:
    """A spandrel's forces mean something only where it is one piece in one plane."""
    spandrels: dict[tuple[str, str], list[Area]] = {}
    for area in areas.values():
        if area.section and (name := part_name(area.record, "SPANDREL")):
            spandrels.setdefault((name, area.story), []).append(area)
    for (name, story), parts in spandrels.items():
        is_one = outlines.in_one_run([part.corners for part in parts], draft.tolerance)
        if not is_one:
            message = "no forces are given for spandrels in several planes or pieces: {}."
            draft.notes.warn(parts[0].record.source, message, f"{name} (story {story})")
        for part in parts if is_one else ():
            part.spandrel = name


def _properties(draft: Draft, area: Area, section: ShellSection) -> Item:
    record = area.record
    own = read_modifiers(record, _MODIFIERS)
    whole = multiplied(own, section.modifiers).get("modifiers", {})
    pairs = [pair for pair in _DIRECTED[: 1 if section.is_membrane else 3] if len({whole.get(n, 1) for n in pair}) > 1]
    angle = record.number("ANG", 0.0) % 180
    if pairs and abs(angle - 90) < 0.5 and all(section.modifiers.get(name, 1) for pair in pairs for name in pair):
        for one, other in (order for pair in pairs for order in (pair, pair[::-1])):
            own[one] = whole.get(other, 1.0) / section.modifiers.get(one, 1.0)
    elif pairs and 0.5 < angle < 179.5:
        cause = "its axes are turned, and its modifiers differ by direction"
        draft.notes.gap(record.source, area.title, cause, "they act along the unturned axes")
    if record.flag("TRANSFORMSTIFFNESSFOROFFSETS") and record.word("CARDINALPOINT", "MIDDLE") != "MIDDLE":
        draft.notes.gap(record.source, area.title, "it is offset from its joints", "its middle surface is at them")
    if not all([record.flag("LINECONSTRAINT", True), record.flag("AUTOEDGECONSTRAINT", True)]):
        message = "edge constraints are off for {}, but a joint that lands on an edge still follows it here."
        draft.notes.warn(record.source, message, area.title)
    return {"section": section.name, **multiplied(own)}


def _mesh(draft: Draft, area: Area) -> str | float | list[int]:
    """`panel` is one element; `bays` is a floor cut only at its beams and walls."""
    record, document = area.record, draft.document
    options = document.options("AUTOMESHOPTIONS" if "AUTOMESHOPTIONS" in document.lines else "AUTORECTMESH")
    largest = options.number("WALLMESHMAXSIZE" if area.is_wall else "FLOORMESHMAXSIZE", 0.0)
    largest = largest or 1.25 / draft.units.length.scale
    kind = record.word("OBJMESHTYPE", "DEFAULT")
    if "MESHFLOORN1" in record and kind == "MESHN1XN2":
        return [int(record.positive(f"MESHFLOORN{axis}")) for axis in "12"]
    if kind == "AUTOMESH":
        return record.number("MAXMESHSIZE", 0.0) or ("bays" if "MESHAT" in record or draft.is_old else largest)
    if kind not in ("DEFAULT", "NOAUTOMESH"):
        draft.notes.gap(record.source, area.title, f"its mesh type {kind} is not read", "the automatic size is used")
        return largest
    is_flat = max(z for *_, z in area.corners) - min(z for *_, z in area.corners) <= draft.tolerance
    is_plate = area.section is not None and not area.section.is_membrane
    return largest if kind == "DEFAULT" and is_flat and is_plate and not draft.is_old else "panel"


def _horizontal_area(draft: Draft, area: Area, cutters: list[Area]) -> None:
    source, section, size = area.record.source, area.section, polygon_properties(area.outline)[0]
    cutters = [one for one in cutters if shared_area(one.outline, area.outline) > 1e-6 * size]
    holes = _holes(draft, area, [one for one in cutters if one.is_opening])
    if polygon_properties(area.outline, holes)[0] < 1e-5 * size:
        area.record.dismiss()
        return

    def slab(name: str, openings: list[list[Plan]], more: Item) -> str:
        place = {"story": area.story, "elevation": area.elevation} if area.level is None else {"stories": area.story}
        item = {"name": name, **place, **more, "outline": area.outline}
        draft.add("slabs", item | ({"openings": openings} if openings else {}), source)
        return name

    area.is_flipped = bool(outlines.vector_area(area.corners)[2] < 0)
    if not section:
        area.parts, area.cover = [slab(area.label, holes, {})], area.label
        return
    mesh = _mesh(draft, area)
    if isinstance(mesh, list) and len(area.corners) > 4 and not draft.is_converged:
        message = "ETABS leaves out a floor of five or more corners that is meshed n by m, with its weight and loads"
        draft.notes.warn(source, f"{message}. So does this run, unless --mesh converged: {{}}.", area.title)
        area.record.dismiss()
        return
    if not (section.is_membrane or cutters or area.overlaps) and (mesh == "panel" or isinstance(mesh, list)):
        rings = outlines.pieces(area.corners)
        if len(rings) == 1:
            _shells(draft, area, [[area.spots[k] for k in rings[0]]])
            area.is_flipped = False
            area.cover = slab(f"{area.label}/outline", [], {}) if area.diaphragm else ""
            return
    item, area.is_whole = _properties(draft, area, section), section.is_membrane and mesh == "panel"
    across = float(np.ptp(area.outline, axis=0).max())
    if isinstance(mesh, list):
        mesh = across / max(mesh)
    # A size beyond the slab's own leaves it cut only at beams, walls and openings.
    item["mesh"] = float(f"{2 * across:.2g}") if isinstance(mesh, str) else mesh
    if section.is_one_way and section.is_membrane:
        item["span"] = area.record.number("ANG", 0.0)
    # A shell drop panel replaces the shell under it by coming later. Where a membrane is involved, both would act.
    drops = [one.section for one in cutters if one.section and not section.is_drop]
    drops = [drop for drop in drops if drop.is_membrane or section.is_membrane]
    area.cover = slab(area.label, _holes(draft, area, cutters) if drops else holes, item)
    if drops:
        area.cover = slab(f"{area.label}/outline", holes, {})
    area.parts = [area.cover]
    area.holds_edges = not section.is_membrane and area.record.flag("ADDRESTRAINT")


def _holes(draft: Draft, area: Area, cutters: list[Area]) -> list[list[Plan]]:
    found: list[list[Plan]] = []
    for size, one in sorted(((polygon_properties(one.outline)[0], one) for one in cutters), key=lambda pair: -pair[0]):
        shared = sum(shared_area(one.outline, hole) for hole in found)
        if shared <= 1e-6 * polygon_properties(area.outline)[0]:
            found.append(one.outline)
        elif shared < 0.999 * size:
            draft.notes.gap(one.record.source, one.title, "it partly overlaps another opening", "it is left out")
    return found


def _cut(draft: Draft, area: Area, openings: list[Area]) -> Sequence[Sequence[Spot | Point]]:
    low, high = min(z for *_, z in area.corners), max(z for *_, z in area.corners)
    boxes = []
    for one in openings:
        if low <= max(z for *_, z in one.corners) and min(z for *_, z in one.corners) <= high:
            overlap = outlines.box_in(area.corners, one.corners, draft.tolerance)
            if overlap and overlap[1]:
                boxes.append(overlap[0])
            elif overlap:
                cause = "it or the shell that it pierces is not a rectangle"
                draft.notes.gap(one.record.source, one.title, cause, "the opening is left out")
    if boxes:
        return outlines.around_openings(area.corners, boxes, draft.tolerance)
    rings = outlines.pieces(area.corners)
    if not rings:
        raise area.record.source.error(f"{area.title} crosses itself, or is too thin to be a shell.")
    return [[area.spots[k] for k in ring] for ring in rings]


def _shells(draft: Draft, area: Area, rings: Sequence[Sequence[Spot | Point]]) -> None:
    assert area.section
    record, mesh = area.record, _mesh(draft, area)
    shared = _properties(draft, area, area.section) | {"mesh": "panel" if mesh == "bays" else mesh}
    shared |= {"type": "wall"} if area.is_wall else {}
    shared |= {key: name for key, name in (("pier", part_name(record, "PIER")), ("spandrel", area.spandrel)) if name}
    normal = outlines.vector_area(area.corners)
    if area.section.is_one_way and area.section.is_membrane and not area.is_wall:
        shared |= {"span": record.number("ANG", 0.0)} if abs(normal[2]) > 1e-2 * np.linalg.norm(normal) else {}
    is_loose = area.elevation is None and not area.is_wall and isinstance(mesh, float)
    if is_loose and outlines.is_pierced(area.corners, list(draft.joints.values()), draft.tolerance):
        cause = "it slopes, so its mesh cannot be fitted to the members that end inside it"
        draft.notes.gap(record.source, area.title, cause, "it is joined only along its edges")
    shared["edge_supports"] = record.flag("ADDRESTRAINT", area.is_wall)
    for number, ring in enumerate(rings, start=1):
        joints = [draft.joint(corner, record.source) if isinstance(corner, Spot) else corner for corner in ring]
        area.parts.append(area.label if len(rings) == 1 else f"{area.label}/{number}")
        draft.add("shells", {"name": area.parts[-1], "story": area.story, "joints": joints, **shared}, record.source)


def _user_meshes(draft: Draft) -> dict[tuple[str, int], list[list[Point]]]:
    """The elements that the file lists for an area, where there are several."""
    points: dict[tuple[tuple[str, int], float], Point] = {}
    found: dict[tuple[str, int], list[list[Point]]] = {}
    for tokens, source in draft.document.raw("AREAUSERMESH", 4):
        identity, kind = (unquoted(tokens[0]).upper(), draft.place(unquoted(tokens[1]), source)), tokens[2].upper()
        if kind in ("POINT", "QUAD", "TRI", "TRIANGLE"):
            number, *values = (to_number(token, f"each value of a {kind}", source) for token in tokens[3:])
            if kind == "POINT" and len(values) == 3:
                points[identity, number] = values[0], values[1], values[2]
            elif kind != "POINT" and all((identity, value) in points for value in values):
                found.setdefault(identity, []).append([points[identity, value] for value in dict.fromkeys(values)])
            else:
                raise source.error("this mesh record is cut short, or names a point that the mesh does not have.")
    return {identity: rings for identity, rings in found.items() if len(rings) > 1}


def loaded_size(area: Area, direction: Sequence[float] | None) -> float:
    """Its area, or what is seen of it along a direction."""
    normal = outlines.vector_area(area.corners)
    return abs(float(normal @ direction)) if direction else math.hypot(*normal)

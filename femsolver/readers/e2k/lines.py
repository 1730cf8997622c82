"""Columns, beams, braces, null lines and links."""

import math
from typing import NamedTuple

import numpy as np

from femsolver.errors import Source
from femsolver.model.objects import CENTROID, MEMBER_FORCES, Point
from femsolver.readers.e2k.draft import Draft, Item, Spot
from femsolver.readers.e2k.frame_sections import FrameSections
from femsolver.readers.e2k.materials import multiplied, read_modifiers
from femsolver.readers.e2k.null_lines import Host, hosts_of
from femsolver.readers.e2k.records import Record, to_number, unquoted

_MODIFIERS = {"A": "A", "A2": "As2", "A3": "As3", "T": "J", "I22": "I22", "I33": "I33", "M": "mass", "W": "weight"}
_OBJECT_MODIFIERS = {f"PROPMOD{key}": name for key, name in _MODIFIERS.items()}
_KINDS = {"COLUMN": "Column", "BEAM": "Beam", "BRACE": "Brace"}
_LINK_FREEDOMS = ("U1", "U2", "U3", "R1", "R2", "R3")
_FIXED = {"U": "1e13 N/m", "R": "1e13 N-m/rad"}
_LOOSE = (
    "the load on a null line that is not wholly on members goes to the joints along it. A shell floor spreads it from "
    "there, but a membrane floor does not: {}."
)


class Lines(NamedTuple):
    hosts: dict[tuple[str, int], list[Host]]  # by identity: what takes each line's loads
    link_weights: list[tuple[str, float, Source]]  # on joints


def read_lines(draft: Draft) -> Lines:
    document, sections, found = draft.document, FrameSections(draft), Lines({}, [])
    templates = {unquoted(tokens[0]).upper(): (tokens, source) for tokens, source in document.raw("LINE", 5)}
    loaded = {(unquoted(t[0]).upper(), draft.place(unquoted(t[1]), at)) for t, at in document.raw("LINELOAD", 2)}
    links = document.grouped("LINKPROP")
    members: list[Host] = []
    extents: list[list[Point]] = []
    for record in sorted(document.merged("LINEASSIGN", 2).values(), key=_is_null):
        key, place = identity = draft.identity(record)
        if key not in templates:
            raise record.source.error(f"there is no LINE '{record.name}' in this file.")
        tokens, source = templates[key]
        label, kind, first, second, span = map(unquoted, tokens[:5])
        below = int(to_number(span, "the number of stories", source))
        ends = draft.spot(first, place - below, record.source), draft.spot(second, place, record.source)
        item: Item = {"name": label, "story": draft.stories[place]}
        title = f"line {label} (story {draft.stories[place]})"
        is_null, springs = _is_null(record), _springs(draft, record)
        if any(token.upper().startswith("CURVE") for token in tokens[5:]):
            draft.notes.gap(source, title, "curved members are not read", "it is straight")
        if record.word("LINKPROP", "NONE") != "NONE":
            name = label if is_null else f"{label}/link"
            _link(draft, record, item | {"name": name}, ends, links, found)
        extent = [end.point for end in ends]
        if is_null and identity in loaded and (hosts := hosts_of(extent, members, extents, draft.tolerance)):
            found.hosts[identity] = hosts
        if is_null and not (springs or (identity in loaded and identity not in found.hosts)):
            record.dismiss()
            continue
        item |= {"from": draft.joint(ends[0], record.source), "to": draft.joint(ends[1], record.source)}
        item |= {"type": _KINDS[kind.upper()]} if kind.upper() in _KINDS else {}
        item |= {"angle": angle} if (angle := record.number("ANG", 0.0)) else {}
        if is_null:
            item |= {"section": sections.null(record.source), "end_offsets": [0, 0]}
            record.dismiss()
            if identity in loaded and identity not in found.hosts:
                draft.notes.warn(record.source, _LOOSE, title)
        else:
            item["section"] = sections.use(record.text("SECTION"), record.source)
            item |= _options(draft, record, item, ends, title)
            members.append(Host(label, item["story"]))
            extents.append(extent)
        draft.add("frames", item, record.source)
        found.hosts.setdefault(identity, [Host(label, item["story"])])
        if springs:
            draft.add("springs", {"members": label, "stories": draft.stories[place], **springs}, record.source)
    _link_objects(draft, links, found)
    return found


def _is_null(record: Record) -> bool:
    return record.word("SECTION", "NONE") == "NONE"


def _link_objects(draft: Draft, links: dict[tuple[str, ...], list[Record]], found: Lines) -> None:
    """Later versions draw a link as an object of its own, between two points that each name their story."""
    for tokens, source in draft.document.raw("LINK", 1):
        label, *rest = map(unquoted, tokens)
        if [word.upper() for word in rest[::3]] != ["POINT1", "POINT2"] or len(rest) != 6:
            draft.notes.gap(source, f"link {label}", "only links between two points are read", "it is left out")
            continue
        places = [draft.place(story, source) for story in rest[2::3]]
        ends = draft.spot(rest[1], places[0], source), draft.spot(rest[4], places[1], source)
        record = draft.document.named("LINKASSIGN", label, source)
        item = {"name": label, "story": draft.stories[max(places)]}
        _link(draft, record, item, ends, links, found)


def _options(draft: Draft, record: Record, item: Item, ends: tuple[Spot, Spot], title: str) -> Item:
    options = _releases(record)
    offsets = None
    if any(key in record for key in ("LENGTHOFFI", "LENGTHOFFJ")):
        offsets = options["end_offsets"] = [record.number(key, 0.0) for key in ("LENGTHOFFI", "LENGTHOFFJ")]
    if rigid := record.number("RIGIDZONE", 0.0):
        options["rigid_zone"] = rigid
    own = read_modifiers(record, _OBJECT_MODIFIERS)
    weighed, length = record.word("SELFWEIGHTOPTION", "AUTO"), math.dist(ends[0].point, ends[1].point)
    if weighed == ("FULLLENGTH" if item.get("type") == "Beam" else "CLEARLENGTH"):
        if offsets is None:
            cause = "its self-weight option is not the usual one, and its end offsets are automatic"
            draft.notes.gap(record.source, title, cause, "a beam weighs its clear length, and others their whole")
        elif sum(offsets) < length:
            share = (1 - sum(offsets) / length) ** (1 if weighed == "CLEARLENGTH" else -1)
            own |= {name: own.get(name, 1.0) * share for name in ("mass", "weight")}
    options |= multiplied(own)
    if record.flag("TRANSFORMSTIFF"):
        options |= _insertion(draft, record, ends, title)
    mesh = record.word("MESH", "POINTSANDLINES")
    if not record.flag("AUTOMESH", True) or mesh in ("NONE", "NO"):
        options |= {"connect": False, "join_crossings": False}
        record.text("MESHATINTERSECTIONS", "")
    elif not record.flag("MESHATINTERSECTIONS", "LINES" in mesh):
        options["join_crossings"] = False
    if (stations := int(record.number("MINNUMSTA", 3))) > 3:
        options["stations"] = stations
    return options | {key.lower(): name for key in ("PIER", "SPANDREL") if (name := part_name(record, key))}


def part_name(record: Record, key: str) -> str:
    return "" if record.word(key, "NONE") == "NONE" else record.text(key)


def _releases(record: Record) -> Item:
    words = record.text("RELEASE", "").upper().replace("PINNED", "TI M2I M2J M3I M3J").replace("NONE", "").split()
    for word in words:
        if word[:-1] not in MEMBER_FORCES or word[-1] not in "IJ":
            raise record.where("RELEASE").error(f"'{word}' is not a release, such as M3I or TJ.")
    # Released at both ends it would spin, carrying no torque; released at one it carries none either.
    released = set(words) - {"TJ"} if "TI" in words else set(words)
    if released == {"TI", "M2I", "M2J", "M3I", "M3J"}:
        return {"ends": "pinned"}
    ends = {end: [name for name in MEMBER_FORCES if name + at in released] for end, at in _ENDS}
    return {"releases": {end: names for end, names in ends.items() if names}} if released else {}


_ENDS = (("start", "I"), ("end", "J"))


def _insertion(draft: Draft, record: Record, ends: tuple[Spot, Spot], title: str) -> Item:
    point = int(record.number("CARDINALPT", CENTROID))
    if point == CENTROID + 1:
        draft.notes.gap(record.source, title, "it is placed by its shear centre", "it is placed by its centroid")
    options: Item = {"insertion": point} if point < CENTROID else {}
    offsets = np.array([[record.number(f"OFFSET{axis}{at}", 0.0) for axis in "XYZ"] for _, at in _ENDS])
    along = np.subtract(ends[1].point, ends[0].point)
    if offsets.any() and along.any():
        if record.word("OFFSETSYS", "GLOBAL") == "LOCAL":
            along /= np.linalg.norm(along)
            third = np.cross(along, [1.0, 0.0, 0.0] if math.hypot(*along[:2]) < 1e-3 else [0.0, 0.0, 1.0])
            third /= np.linalg.norm(third)
            angle = math.radians(record.number("ANG", 0.0))
            second = math.cos(angle) * np.cross(third, along) + math.sin(angle) * third
            offsets = offsets @ np.array([along, second, np.cross(along, second)])
        options["joint_offsets"] = dict(zip(("start", "end"), offsets.round(12).tolist()))
    return options


def _springs(draft: Draft, record: Record) -> dict[str, float]:
    springs = {f"U{axis}": record.number(f"SPRINGK{axis}", 0.0) for axis in "123"}
    if name := part_name(record, "SPRINGPROP"):
        named = draft.document.named("LINESPRING", name, record.source)
        springs = {key: value + named.number(key, 0.0) for key, value in springs.items()}
    return {key: value for key, value in springs.items() if value}


def _link(
    draft: Draft,
    record: Record,
    item: Item,
    ends: tuple[Spot, Spot],
    links: dict[tuple[str, ...], list[Record]],
    found: Lines,
) -> None:
    """At its effective stiffness, as in ETABS's linear cases."""
    name = record.text("PROPERTY" if record.keyword == "LINKASSIGN" else "LINKPROP")
    if (name.upper(),) not in links:
        raise record.source.error(f"there is no LINKPROP '{name}' in this file.")
    joints = [draft.joint(end, record.source) for end in ends]
    springs: Item = {}
    freedom, from_end = "", set()
    for line in links[name.upper(),]:
        freedom = line.word("DOF", freedom)
        springs |= {key: line.number(f"{key}STIFF") for key in _LINK_FREEDOMS if f"{key}STIFF" in line}
        if freedom in _LINK_FREEDOMS and ("KE" in line or line.flag("FIXED")):
            springs[freedom] = _FIXED[freedom[0]] if line.flag("FIXED") else line.number("KE")
        from_end |= {line.number("DJ")} if "DJ" in line else set()
        for joint in joints:
            if mass := line.number("MASS", 0.0):
                draft.add("masses", {"joint": joint, "mass": mass / 2}, line.source)
            if weight := line.number("WEIGHT", 0.0):
                found.link_weights.append((joint, weight / 2, line.source))
    if len(from_end) > 1:
        draft.notes.gap(record.source, f"link {name}", "its two shear springs lie apart", "both are at the further")
    item |= {"from": joints[0], "to": joints[1], "angle": record.number("ANG", 0.0)}
    draft.add("links", item | springs | {"shear_at": max(from_end, default=0.0)}, record.source)

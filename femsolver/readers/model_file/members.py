"""`columns`, `beams`, `braces` and `frames`."""

import math
from collections.abc import Callable

from femsolver.model.objects import MEMBER_FORCES, Member, Plan, Point
from femsolver.model.properties import FrameSection
from femsolver.readers.model_file.scope import Scope
from femsolver.readers.model_file.sections import section_of
from femsolver.readers.node import Node
from femsolver.units.dimensions import ANGLE, LENGTH

_SHARED = (
    *("section", "name", "angle", "ends", "releases", "modifiers", "end_offsets", "rigid_zone", "stations"),
    *("connect", "join_crossings", "system", "pier", "spandrel"),
)
_PINNED = (False, False, False, True, True, True, False, False, False, False, True, True)
# Each brace's foot and top, as fractions of its bay.
_PATTERNS = {
    "diagonal": [(0.0, 1.0)],
    "x": [(0.0, 1.0), (1.0, 0.0)],
    "chevron": [(0.0, 0.5), (1.0, 0.5)],
    "v": [(0.5, 0.0), (0.5, 1.0)],
}

Maker = Callable[[str, str, str, Point, Point, tuple[Plan, Plan]], Member]


def read_columns(item: Node, scope: Scope) -> list[Member]:
    make = _maker(item.only("at", "stories", *_SHARED), "fixed", scope)
    plans = scope.plan_points(item["at"])
    labels = _labels(item, [scope.plan_label(*plan) for plan in plans])
    return [
        make(story, label, "Column", (*plan, bottom), (*plan, top), (plan, plan))
        for story, bottom, top in story_spans(item, scope)
        for plan, label in zip(plans, labels)
    ]


def read_beams(item: Node, scope: Scope) -> list[Member]:
    make = _maker(item.only("along", "stories", *_SHARED), "fixed", scope)
    bays, labels = labelled_segments(item, scope)
    return [
        make(story, label, "Beam", (*bay[0], top), (*bay[1], top), bay)
        for story, _, top in story_spans(item, scope)
        for bay, label in zip(bays, labels)
    ]


def read_braces(item: Node, scope: Scope) -> list[Member]:
    make = _maker(item.only("along", "stories", "pattern", "link", "link_at", *_SHARED), "pinned", scope)
    braces = [
        (f"{label}/{number}", _between(*bay, foot), _between(*bay, head), bay)
        for bay, label in zip(*labelled_segments(item, scope))
        for number, (foot, head) in enumerate(_pattern(item, math.dist(*bay), scope), start=1)
    ]
    return [
        make(story, label, "Brace", (*foot, bottom), (*head, top), bay)
        for story, bottom, top in story_spans(item, scope)
        for label, foot, head, bay in braces
    ]


def read_frame(item: Node, scope: Scope) -> list[Member]:
    make = _maker(item.only("from", "to", "type", *_SHARED), "fixed", scope)
    start, end = scope.point(item["from"]), scope.point(item["to"])
    length = math.dist(start, end)
    if length == 0:
        raise item.error("has no length: its two ends are the same point.")
    run, rise = math.dist(start[:2], end[:2]), abs(end[2] - start[2])
    by_slope = "Column" if run < 1e-3 * length else "Beam" if rise < 1e-3 * length else "Brace"
    kind = item.get("type", by_slope).choice(("Column", "Beam", "Brace"))
    ends = (
        scope.layout.coordinates(*p) if item[k].is_list else item[k].text() for k, p in (("from", start), ("to", end))
    )
    story = scope.layout.story_at(max(start[2], end[2]), 1e-3)
    return [make(story, item.get("name", ":".join(ends)).text(), kind, start, end, (start[:2], end[:2]))]


def story_spans(item: Node, scope: Scope) -> list[tuple[str, float, float]]:
    """The name, bottom and top of each of an item's stories."""
    layout = scope.layout
    return [(layout.stories[place], layout.levels[place], layout.levels[place + 1]) for place in scope.stories(item)]


def labelled_segments(item: Node, scope: Scope) -> tuple[list[tuple[Plan, Plan]], list[str]]:
    segments = scope.segments(item["along"])
    return segments, _labels(item, [scope.segment_label(*segment) for segment in segments])


def _labels(item: Node, by_place: list[str]) -> list[str]:
    if "name" in item and len(by_place) > 1:
        raise item["name"].error(f"one name cannot label {len(by_place)} objects of a story. Give each its own item.")
    return [item["name"].text()] if "name" in item else by_place


def _between(first: Plan, second: Plan, fraction: float) -> Plan:
    return first[0] * (1 - fraction) + second[0] * fraction, first[1] * (1 - fraction) + second[1] * fraction


def _pattern(item: Node, bay: float, scope: Scope) -> list[tuple[float, float]]:
    pattern = item.get("pattern", "diagonal").choice((*_PATTERNS, "eccentric"))
    if pattern != "eccentric":
        if "link" in item or "link_at" in item:
            raise item.error("only the eccentric pattern has a link.")
        return _PATTERNS[pattern]
    link = scope.positive(item["link"], LENGTH) / bay
    if link >= 1:
        raise item["link"].error(f"must be shorter than the bay, which is {scope.show(bay)}.")
    layouts = {
        "middle": [(0.0, 0.5 - link / 2), (1.0, 0.5 + link / 2)],
        "start": [(1.0, link)],
        "end": [(0.0, 1 - link)],
    }
    return layouts[item.get("link_at", "middle").choice(layouts)]


def _maker(item: Node, default_ends: str, scope: Scope) -> Maker:
    """A function that places members with this item's properties."""
    section = section_of(item, FrameSection, scope)
    offsets = item.get("end_offsets", [Node(0, item.source)] * 2).exactly(2, "[offset at end I, offset at end J]")
    at_start, at_end = (scope.positive(offset, LENGTH, or_zero=True) for offset in offsets)
    rigid_zone = item.get("rigid_zone", 0).positive(or_zero=True)
    if rigid_zone > 1 or (rigid_zone and "end_offsets" not in item):
        raise item["rigid_zone"].error("is the rigid share of the end_offsets: give those, and a factor from 0 to 1.")

    def setting(key: str, default: object) -> Node:
        return item[key] if key in item else scope.root.get(key, default)

    angle = item.get("angle", 0)
    properties = (
        angle.quantity(ANGLE) if angle.as_written()[1] else math.radians(angle.quantity()),
        _releases(item, default_ends),
        (at_start, at_end),
        rigid_zone,
        setting("stations", 3).integer(2, 1001),
        setting("connect", True).flag(),
        setting("join_crossings", False).flag(),
        item.get("system", "").text(),
        item.get("pier", "").text(),
        item.get("spandrel", "").text(),
    )

    def make(story: str, label: str, kind: str, start: Point, end: Point, bay: tuple[Plan, Plan]) -> Member:
        if at_start + at_end and at_start + at_end >= math.dist(start, end):
            raise item["end_offsets"].error(
                f"leave no clear length in {label}, {scope.show(math.dist(start, end))} long."
            )
        return Member(story, label, kind, start, end, section, item.source, *properties, bay)

    return make


def _releases(item: Node, default_ends: str) -> tuple[bool, ...]:
    """`releases` replaces a brace's default pins, and adds to an `ends: pinned` that is written out."""
    ends = item.get("ends", "fixed" if "releases" in item else default_ends).choice(("fixed", "pinned"))
    released = list(_PINNED) if ends == "pinned" else [False] * 12
    for end, node in item.get("releases").only("start", "end").entries().items():
        for name in ("M2", "M3") if node.is_word("pinned") else (force.choice(MEMBER_FORCES) for force in node.items()):
            released[MEMBER_FORCES.index(name) + (6 if end == "end" else 0)] = True
    for force in range(4):
        if released[force] and released[force + 6]:
            raise item["releases"].error(f"{MEMBER_FORCES[force]} is released at both ends, so the member is loose.")
    for shear, moment in ((1, 5), (2, 4)):
        if released[moment] and released[moment + 6] and (released[shear] or released[shear + 6]):
            names = f"{MEMBER_FORCES[moment]} at both ends and {MEMBER_FORCES[shear]} at one"
            raise item["releases"].error(f"with {names} released, the member swings freely.")
    return tuple(released)

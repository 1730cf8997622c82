"""Where things are: levels, joints, and members with their axes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from validation.peer.answers import Description, Floats, in_order

NEAR = 1e-7
Item = dict[str, Any]


@dataclass(frozen=True)
class Member:
    story: str
    label: str
    kind: str  # the model file's key for it
    start: Floats
    end: Floats
    item: Item

    @cached_property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @cached_property
    def axes(self) -> Floats:
        """Rows 1, 2 and 3. Axis 2 is upward, or along X in a vertical member, before the angle turns it about 1."""
        one = (self.end - self.start) / self.length
        three = np.cross(one, (1, 0, 0) if math.hypot(*one[:2]) < 1e-3 else (0, 0, 1))
        three /= np.linalg.norm(three)
        angle = math.radians(self.item.get("angle", 0))
        two = math.cos(angle) * np.cross(three, one) + math.sin(angle) * three
        return np.array([one, two, np.cross(one, two)])


class Geometry:
    def __init__(self, description: Description) -> None:
        self._grid = description["grid"]
        self.levels = {"Base": description["base_elevation"]}
        self.levels |= {story["name"]: story["elevation"] for story in description["stories"]}
        self.members = sorted(self._members(description), key=lambda member: (member.story, member.label))
        ends = np.array([end for member in self.members for end in (member.start, member.end)])
        first_alike = (np.abs(ends[:, None] - ends).max(axis=2) < NEAR).argmax(axis=1)
        joints = ends[np.unique(first_alike)]
        self.joints = joints[in_order(joints)]

    def plan(self, crossing: str) -> Floats:
        x, y = crossing.split("-")
        return np.array([self._grid["x"][x], self._grid["y"][y]])

    def joint(self, item: Item) -> int:
        """The joint of an item that gives `joint`, or `at` a crossing of the base."""
        return self.joint_at(item["joint"] if "joint" in item else [*self.plan(item["at"]), self.levels["Base"]])

    def joint_at(self, point: Floats | list[float]) -> int:
        (found,) = np.flatnonzero(np.abs(self.joints - point).max(axis=1) < NEAR)
        return int(found)

    def on_level(self, story: str) -> list[int]:
        return np.flatnonzero(np.abs(self.joints[:, 2] - self.levels[story]) < NEAR).tolist()

    def joints_along(self, member: Member) -> dict[float, int]:
        """Its ends and the joints that land on it, by fraction of its length, in order."""
        along, *across = member.axes @ (self.joints - member.start).T
        inside = np.flatnonzero((np.hypot(*across) < NEAR) & (along > NEAR) & (along < member.length - NEAR))
        landings = dict(sorted(zip((along[inside] / member.length).tolist(), inside.tolist())))
        return {0.0: self.joint_at(member.start), **landings, 1.0: self.joint_at(member.end)}

    def _members(self, description: Description) -> Iterator[Member]:
        under = dict(zip(list(self.levels)[1:], self.levels.values()))
        for kind in ("columns", "beams", "braces"):
            for item in description.get(kind, []):
                story, crossings = item["stories"], item.get("along") or [item["at"]]
                first, last, label = self.plan(crossings[0]), self.plan(crossings[-1]), ":".join(crossings)
                top = self.levels[story]
                foot = top if kind == "beams" else under[story]
                lines = _braces(item, first, last) if kind == "braces" else [(first, last)]
                for number, (start, end) in enumerate(lines, start=1):
                    own = f"{label}/{number}" if kind == "braces" else label
                    yield Member(story, own, kind, np.append(start, foot), np.append(end, top), item)
        for item in description.get("frames", []):
            start, end = np.array(item["from"]), np.array(item["to"])
            reaching = (name for name, z in self.levels.items() if z > max(start[2], end[2]) - NEAR)
            story = next(reaching, list(self.levels)[-1])
            yield Member(story, item["name"], "beams" if start[2] == end[2] else "frames", start, end, item)


def _braces(item: Item, first: Floats, last: Floats) -> list[tuple[Floats, Floats]]:
    """Each brace's foot and top in plan."""
    middle, link = (first + last) / 2, item.get("link", 0) * (last - first) / math.dist(first, last)
    return {
        "diagonal": [(first, last)],
        "x": [(first, last), (last, first)],
        "chevron": [(first, middle), (last, middle)],
        "v": [(middle, first), (middle, last)],
        "middle": [(first, middle - link / 2), (last, middle + link / 2)],
        "start": [(last, first + link)],
        "end": [(first, last - link)],
    }[item.get("link_at") or item["pattern"]]

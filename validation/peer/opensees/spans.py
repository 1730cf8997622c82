"""The loads along a member, in its own axes."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from validation.peer.answers import Floats
from validation.peer.opensees.geometry import Item, Member


class SpanLoad(NamedTuple):
    kind: str  # distributed, point or couple
    start: float  # fractions of the member's length
    end: float
    first: Floats  # the vector at `start`
    last: Floats

    def at(self, fraction: float) -> Floats:
        return self.first + (self.last - self.first) * (fraction - self.start) / (self.end - self.start)


def span_loads(member: Member, weight: float, case: Item, factor: float) -> Iterator[SpanLoad]:
    if "self_weight" in case:
        yield _span_load(member, {"uniform": weight * case["self_weight"]}, factor)
    for item in case.get("member_loads", []):
        if item["members"] in (member.label, member.kind) and item.get("stories", member.story) == member.story:
            yield _span_load(member, item, factor)


def _span_load(member: Member, item: Item, factor: float) -> SpanLoad:
    def fraction(key: str, default: str = "") -> float:
        return float(item.get(key, default).removesuffix("%")) / 100

    name = item.get("direction", "gravity")
    if name.isdigit():
        direction = np.eye(3)[int(name) - 1]
    else:
        in_space = np.array((0, 0, -1)) if name == "gravity" else np.eye(3)["XYZ".index(name)]
        seen = np.linalg.norm(np.cross(member.axes[0], in_space)) if item.get("projected") else 1
        direction = seen * member.axes @ in_space
    for kind in ("point", "couple"):
        if kind in item:
            vector = factor * item[kind] * direction
            return SpanLoad(kind, fraction("at"), fraction("at"), vector, vector)
    first, last = (factor * value * direction for value in item.get("trapezoidal") or [item["uniform"]] * 2)
    return SpanLoad("distributed", fraction("from", "0%"), fraction("to", "100%"), first, last)

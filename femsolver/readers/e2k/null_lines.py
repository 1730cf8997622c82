"""A line without a section that is drawn along members, and hands its loads to them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from femsolver.model.objects import Point
from femsolver.readers.e2k.draft import Item


class Host(NamedTuple):
    """A member, and where its ends I and J lie along the loaded line, as fractions of that."""

    label: str
    story: str
    start: float = 0.0
    end: float = 1.0


def hosts_of(
    line: Sequence[Point], members: Sequence[Host], ends: Sequence[Sequence[Point]], near: float
) -> list[Host]:
    """The members, with these `ends`, that make up the whole line one after another; or none."""
    span = np.subtract(line[1], line[0])
    length = float(np.linalg.norm(span))
    if not members or length <= near:
        return []
    arms = np.array(ends) - line[0]
    along = arms @ span / length**2
    in_line = np.linalg.norm(arms - along[..., None] * span, axis=2).max(axis=1) <= near
    found: list[Host] = []
    reached, slack = 0.0, near / length
    while reached < 1 - slack:
        low, high = np.sort(along, axis=1).T
        begins = np.abs(low - reached) <= slack if found else low <= slack
        following = np.flatnonzero(in_line & begins & (high > reached + slack))
        if not len(following):
            return []
        place = following[0]
        start, stop = reached if found else min(low[place], 0), high[place]
        reached = stop if stop < 1 - slack else max(stop, 1)
        first, last = (start, reached) if along[place, 0] < along[place, 1] else (reached, start)
        found.append(members[place]._replace(start=float(first), end=float(last)))
    return found


def hosted(load: Item, hosts: Sequence[Host]) -> Iterator[tuple[Host, Item]]:
    """Each host's part of a span load whose positions are fractions."""
    for host in hosts:
        low, high = sorted((host.start, host.end))
        length = host.end - host.start
        if (host.start, host.end) == (0, 1):
            yield host, load
        elif "at" in load:
            if low <= load["at"] <= high:
                yield host, load | {"at": (load["at"] - host.start) / length}
                return
        else:
            extent, values = (load.get("from", 0), load.get("to", 1)), load.get("trapezoidal") or [load["uniform"]] * 2
            places = np.clip(extent, low, high)[:: 1 if length > 0 else -1]
            if places[0] != places[1]:
                start, end = ((places - host.start) / length).tolist()
                part = {"trapezoidal": np.interp(places, extent, values).tolist(), "from": start, "to": end}
                yield host, {key: value for key, value in load.items() if key != "uniform"} | part

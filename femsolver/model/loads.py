"""Load cases and combinations, in SI."""

from typing import NamedTuple

from femsolver.errors import Source
from femsolver.model.objects import JointValues, Plan, Point

LOAD_TYPES = ("dead", "live", "roof_live", "snow", "wind", "seismic", "other")


class Direction(NamedTuple):
    vector: Point
    local: bool = False
    projected: bool = False  # the intensity is per length or area as seen along the vector


class Position(NamedTuple):
    """A distance from end I: `length` plus `fraction` of the member's length."""

    length: float = 0.0
    fraction: float = 0.0


class SpanLoad(NamedTuple):
    """A distributed load varies linearly between its two values; a point load or couple has one, at `start`."""

    members: tuple[int, ...]  # places in Model.members
    kind: str  # distributed, point or couple
    direction: Direction
    start: Position
    end: Position
    values: tuple[float, float]
    source: Source


class AreaLoad(NamedTuple):
    panels: tuple[int, ...]  # places in Model.panels
    direction: Direction
    pressure: float
    source: Source


class StoryForce(NamedTuple):
    floor: int  # place in Model.floors
    forces: tuple[float, float, float]  # FX, FY, MZ
    at: Plan | None  # None is the centre of mass
    source: Source


class LoadCase(NamedTuple):
    name: str
    type: str
    source: Source
    self_weight: float
    joint_loads: tuple[JointValues, ...]
    span_loads: tuple[SpanLoad, ...]
    area_loads: tuple[AreaLoad, ...]
    story_forces: tuple[StoryForce, ...]
    displacements: tuple[JointValues, ...]


class Combination(NamedTuple):
    """A linear combination, with any nested ones multiplied out."""

    name: str
    factors: tuple[float, ...]  # one for each of Model.cases

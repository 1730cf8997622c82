"""The parts of a building, in SI. An object's identity is its story and label."""

from typing import NamedTuple

from femsolver.errors import Source
from femsolver.model.properties import FrameSection, ShellSection

Plan = tuple[float, float]
Point = tuple[float, float, float]

FREEDOMS = ("UX", "UY", "UZ", "RX", "RY", "RZ")
ACTIONS = ("FX", "FY", "FZ", "MX", "MY", "MZ")
MEMBER_FORCES = ("P", "V2", "V3", "T", "M2", "M3")


class Joint(NamedTuple):
    name: str
    point: Point
    source: Source


class Member(NamedTuple):
    """A frame or truss member from end I to end J. Its section carries the member's own modifiers too."""

    story: str
    label: str
    kind: str  # Column, Beam or Brace
    start: Point
    end: Point
    section: FrameSection
    source: Source
    angle: float
    releases: tuple[bool, ...]  # MEMBER_FORCES at end I, then at end J
    end_offsets: tuple[float, float]
    rigid_zone: float  # the share of each end offset that is rigid
    stations: int
    connect: bool
    join_crossings: bool
    system: str
    pier: str
    spandrel: str
    bay: tuple[Plan, Plan]  # the plan segment that it belongs to; for a brace, its whole bay


class Opening(NamedTuple):
    """A rectangular hole, measured along a wall from its first point and up from its foot."""

    left: float
    right: float
    sill: float
    head: float
    spandrel: str


class Meshing(NamedTuple):
    rule: str  # auto, fine, panel, drawn (one element, tied like a finer mesh), size or counts
    size: float = 0.0
    counts: tuple[int, int] = (1, 1)


class Panel(NamedTuple):
    """One story of one wall segment, or a shell. A wall's corners run along its foot, then back along its top."""

    story: str
    label: str
    kind: str  # Wall or Shell
    corners: tuple[Point, ...]
    section: ShellSection
    source: Source
    mesh: Meshing
    system: str
    pier: str
    spandrel: str
    openings: tuple[Opening, ...] = ()
    piers: tuple[str, ...] = ()  # names of the solid parts beside the openings, in order
    edge_supports: bool | None = None  # whether an edge between two supports is supported all along


class Floor(NamedTuple):
    """A rigid diaphragm, with its seismic mass."""

    story: str
    name: str
    elevation: float
    source: Source
    outline: tuple[Plan, ...]
    holds: str | tuple[Point, ...]  # "level", "outline" or the joints
    frees: tuple[Point, ...]
    mass: float
    center: Plan | None
    radius_of_gyration: float


class JointValues(NamedTuple):
    """Six values in the order of FREEDOMS: a support (1 where held), spring, mass, load or imposed displacement."""

    point: Point
    values: tuple[float, ...]
    source: Source


def title(thing: Member | Panel) -> str:
    """How a message names an object: `beam A-1:B-1 (story L2)`."""
    return f"{thing.kind.lower()} {thing.label}" + (f" (story {thing.story})" if thing.story else "")

"""What goes into the plan mesher and what comes out. Lengths are in metres."""

from typing import NamedTuple

from femsolver.arrays import Floats, Ints


class Region(NamedTuple):
    """A simple outline (n, 2) of either winding, less its holes, and the longest wanted element side."""

    outline: Floats
    holes: tuple[Floats, ...]
    size: float


class PlanMesh(NamedTuple):
    """Nodes (n, 2), convex anticlockwise cells (e, 4) and their regions (e,). A triangle repeats its third joint."""

    xy: Floats
    cells: Ints
    region: Ints


class PlanError(Exception):
    """Input that cannot be meshed, and the place (x, y) to look at."""

    def __init__(self, message: str, at: Floats) -> None:
        super().__init__(message, at)
        self.at = (float(at[0]), float(at[1]))

    def __str__(self) -> str:
        return str(self.args[0])

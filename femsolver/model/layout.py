"""Stories and grid lines, and the names that they give to places."""

from bisect import bisect_left
from dataclasses import dataclass

from femsolver.units import UnitSystem

BASE = "Base"
_SAME = 1e-6  # m


@dataclass(frozen=True)
class Layout:
    units: UnitSystem
    grid_x: tuple[tuple[str, float], ...] = ()
    grid_y: tuple[tuple[str, float], ...] = ()
    stories: tuple[str, ...] = ()
    levels: tuple[float, ...] = ()  # the base's elevation, then the top of each story; empty without stories

    def story_at(self, elevation: float, tolerance: float = _SAME) -> str:
        """A level belongs to the story below it, and whatever lies above the roof to the top story."""
        if not self.stories:
            return ""
        return (BASE, *self.stories)[min(bisect_left(self.levels, elevation - tolerance), len(self.stories))]

    def plan_label(self, x: float, y: float) -> str:
        """`A-1` on a grid crossing, otherwise `120,36` in the model's unit of length."""
        across = next((name for name, at in self.grid_x if abs(at - x) < _SAME), None)
        along = next((name for name, at in self.grid_y if abs(at - y) < _SAME), None)
        return self.coordinates(x, y) if across is None or along is None else f"{across}-{along}"

    def coordinates(self, *values: float) -> str:
        return ",".join(f"{round(value / self.units.length.scale, 6) + 0.0:.8g}" for value in values)

"""A building while it is being drawn: its grid, stories and setbacks, and the description so far."""

from itertools import accumulate, pairwise, product
from typing import Any

from validation.peer.answers import STATIONS, Description
from validation.peer.generator.dice import Dice

Crossing = tuple[int, int]
Item = dict[str, Any]


class Draft:
    """Level 0 is the base, and story n lies under level n."""

    def __init__(self, seed: int) -> None:
        self.dice = dice = Dice(str(seed))
        bays_x, bays_y, stories = dice.pick(
            ((1, 1, 5), (2, 1, 3), (2, 1, 4), (1, 2, 3), (2, 2, 2), (3, 1, 2), (3, 2, 3))
        )
        self.xs, self.ys = self._lines(bays_x, 3.5, 9), self._lines(bays_y, 3.5, 9)
        self.zs = self._lines(stories, 2.8, 5.5)
        self.stories = range(1, stories + 1)
        self.lines = [(range(bays_x + 1), range(bays_y + 1))] * 2  # the grid lines that reach each level
        for _ in self.stories[1:]:
            in_x, in_y = self.lines[-1]
            self.lines.append((self._set_back(in_x), self._set_back(in_y)))
        self.fixed_base = True
        self.spans: list[Item] = []  # how a span load may name each member that can carry one
        self.points: list[list[float]] = []  # joints off the grid
        self.description: Description = {
            "format": 1,
            "title": f"Random building {seed}",
            "units": "kN, m",
            "grid": {"x": dict(zip("ABCD", self.xs)), "y": dict(zip("123", self.ys))},
            "base_elevation": self.zs[0],
            "stories": [{"name": f"L{story}", "elevation": self.zs[story]} for story in self.stories],
            "stations": STATIONS,
            "modes": min(12, 3 * stories),
        }

    def _lines(self, count: int, shortest: float, longest: float) -> list[float]:
        steps = [round(self.dice.number(-9, 9), 2), *(self.dice.number(shortest, longest) for _ in range(count))]
        return [round(position, 2) for position in accumulate(steps)]

    def _set_back(self, lines: range) -> range:
        return self.dice.pick((lines[1:], lines[:-1])) if len(lines) > 2 and self.dice.chance(0.4) else lines

    def add(self, key: str, item: Item) -> None:
        self.description.setdefault(key, []).append(item)

    def crossings(self, level: int) -> list[Crossing]:
        return list(product(*self.lines[level]))

    def bays(self, level: int) -> list[tuple[Crossing, Crossing]]:
        in_x, in_y = self.lines[level]
        along_x = [((i, j), (beyond, j)) for j in in_y for i, beyond in pairwise(in_x)]
        return along_x + [((i, j), (i, beyond)) for i in in_x for j, beyond in pairwise(in_y)]

    def panel(self, level: int) -> list[Crossing]:
        """The corners of any one cell of the grid, in order around it."""
        i, j = (self.dice.pick(lines[:-1]) for lines in self.lines[level])
        return [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]

    def point(self, crossing: Crossing, level: int, shift: tuple[float, float, float] = (0, 0, 0)) -> list[float]:
        at = self.xs[crossing[0]], self.ys[crossing[1]], self.zs[level]
        return [round(coordinate + offset, 6) for coordinate, offset in zip(at, shift)]

    def joints(self) -> list[list[float]]:
        return [
            self.point(crossing, level) for level in self.stories for crossing in self.crossings(level)
        ] + self.points


def name(crossing: Crossing) -> str:
    return f"{'ABCD'[crossing[0]]}-{crossing[1] + 1}"

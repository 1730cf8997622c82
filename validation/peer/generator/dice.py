"""Random draws that are the same everywhere: Python promises that only of `Random.random` and its seeding."""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

T = TypeVar("T")


class Dice:
    def __init__(self, seed: str) -> None:
        self._random = Random()
        self.restart(seed)

    def restart(self, seed: str) -> None:
        self._random.seed(seed, version=2)

    def chance(self, probability: float) -> bool:
        return self._random.random() < probability

    def number(self, low: float, high: float) -> float:
        """To three significant figures."""
        return float(f"{low + (high - low) * self._random.random():.2e}")

    def signed(self, low: float, high: float) -> float:
        return self.pick((-1, 1)) * self.number(low, high)

    def pick(self, options: Sequence[T]) -> T:
        return options[int(self._random.random() * len(options))]

    def several(self, options: Sequence[T], count: int) -> list[T]:
        """Different ones, in random order."""
        return sorted(options, key=lambda _: self._random.random())[:count]

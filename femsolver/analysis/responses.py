"""How any result of a case or combination follows from that result in the solved states."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from math import prod
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Floats


@dataclass(frozen=True, eq=False)
class Linear:
    factors: Mapping[int, float]  # by state


@dataclass(frozen=True, eq=False)
class Spectral:
    """Combined over the modes for each direction, then with its accidental torsion, then over the directions."""

    modes: slice  # of the states
    amplitudes: Floats  # (directions, modes)
    correlation: Floats
    others: float | None  # as in SpectrumCase
    torsion: tuple[tuple[int, float], ...] = ()  # each direction's state and factor


@dataclass(frozen=True, eq=False)
class Combined:
    type: str  # as in Combination
    terms: tuple[tuple["Response", float], ...]


Response = Linear | Spectral | Combined


class Step(NamedTuple):
    """One block of a table's rows."""

    case: str
    type: str  # Max, Min or empty
    number: str
    response: Response


class Output(NamedTuple):
    steps: tuple[Step, ...]
    candidates: tuple[tuple[str, Response], ...]  # what it is the envelope of, each with the name that it governs under


def summed(terms: Sequence[tuple[Response, float]]) -> Response:
    """A linear combination, with all its linear parts as one, which comes first."""
    factors: dict[int, float] = {}
    rest = []
    for term, factor in terms:
        is_sum = isinstance(term, Combined) and term.type == "linear"
        for part, share in term.terms if isinstance(term, Combined) and is_sum else [(term, 1.0)]:
            if isinstance(part, Linear):
                for state, own in part.factors.items():
                    factors[state] = factors.get(state, 0.0) + factor * share * own
            elif factor:
                rest.append((part, factor * share))
    return Combined("linear", ((Linear(factors), 1.0), *rest)) if rest else Linear(factors)


def envelope(responses: Sequence[Response]) -> Response:
    return responses[0] if len(responses) == 1 else Combined("envelope", tuple((one, 1.0) for one in responses))


def alternatives(response: Response, most: int) -> list[Response] | None:
    """Responses without envelopes in their sums, whose envelope this is; None if there are more than `most`."""
    if not isinstance(response, Combined) or response.type not in ("linear", "envelope"):
        return [response]
    choices = []
    for term, factor in response.terms:
        if (own := alternatives(term, most)) is None:
            return None
        choices.append([(one, factor) for one in own])
    if response.type == "envelope":
        return [summed([term]) for own in choices for term in own] if sum(map(len, choices)) <= most else None
    return [summed(terms) for terms in product(*choices)] if prod(map(len, choices)) <= most else None


class Bounds:
    """The largest and smallest value of responses, for results (..., states)."""

    def __init__(self, by_state: Floats) -> None:
        self._shape, self._flat = by_state.shape[:-1], by_state.reshape(prod(by_state.shape[:-1]), by_state.shape[-1])
        self._known: dict[Response, tuple[Floats, Floats]] = {}

    def of_steps(self, steps: Sequence[Step]) -> Floats:
        """(steps, ...)."""
        values = self._factors([step.response for step in steps]).T @ self._flat.T
        for row, step in enumerate(steps):
            if not isinstance(step.response, Linear):
                values[row] = self._of(step.response)[step.type == "Min"]
        return values.reshape(len(steps), *self._shape)

    def columns(self, responses: Sequence[Response]) -> Floats:
        """(..., columns): each response's largest value, and then the smallest of each that is not linear."""
        ranged = [place for place, response in enumerate(responses) if not isinstance(response, Linear)]
        values = self._flat @ self._factors([*responses, *(responses[place] for place in ranged)])
        for extra, place in enumerate(ranged, start=len(responses)):
            values[:, place], values[:, extra] = self._of(responses[place])
        return values.reshape(*self._shape, values.shape[1])

    def _factors(self, responses: Sequence[Response]) -> Floats:
        factors = np.zeros((self._flat.shape[1], len(responses)))
        for column, response in enumerate(responses):
            for state, factor in response.factors.items() if isinstance(response, Linear) else ():
                factors[state, column] = factor
        return factors

    def _of(self, response: Response) -> tuple[Floats, Floats]:
        if isinstance(response, Linear):
            value = self._flat @ self._factors([response])[:, 0]
            return value, value
        if response not in self._known:
            if isinstance(response, Spectral):
                size = self._spectral(response)
                self._known[response] = size, -size
            else:
                self._known[response] = self._combined(response)
        return self._known[response]

    def _spectral(self, response: Spectral) -> Floats:
        by_mode, sizes = self._flat[:, response.modes], []
        for amplitudes in response.amplitudes:
            square = np.einsum("ij,ij->i", by_mode @ (response.correlation * np.outer(amplitudes, amplitudes)), by_mode)
            sizes.append(np.sqrt(np.maximum(square, 0)))
        for direction, (state, factor) in enumerate(response.torsion):
            sizes[direction] = np.abs(sizes[direction] + factor * self._flat[:, state])
        if response.others is None:
            return np.sqrt(np.square(sizes).sum(axis=0))
        return (1 - response.others) * np.max(sizes, axis=0) + response.others * np.sum(sizes, axis=0)

    def _combined(self, response: Combined) -> tuple[Floats, Floats]:
        high, low = np.zeros((2, len(self._flat))) + (
            np.array([[-np.inf], [np.inf]]) if response.type == "envelope" else 0
        )
        for term, factor in response.terms:
            top, bottom = (factor * bound for bound in self._of(term)[:: 1 if factor >= 0 else -1])
            if response.type == "envelope":
                high, low = np.maximum(high, top), np.minimum(low, bottom)
            elif response.type == "linear":
                high, low = high + top, low + bottom
            else:
                size = np.maximum(top, -bottom)
                high = high + size if response.type == "absolute" else np.hypot(high, size)
                low = -high
        return high, low

"""The geometric stiffness of frame elements, with their bending between the ends condensed inside them.

In each plane the flexible length is four cubic Timoshenko pieces (Przemieniecki, chapter 15). Its freedoms are q, the
four of the joints with their exact first-order shapes, and a: the slips across the four releases and the six interior
ones. Those shapes uncouple the elastic stiffness into diag(K, Kaa), so the first-order element only gains

    Gqq - Gqa (Kaa + Gaa)^-1 Gaq.

Without a, that is the single cubic element; for a bar it is P / L.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats, Ints
from femsolver.elements.frame import BENDING, SIGNS, Spans, fixed_end_forces
from femsolver.mesh.data import SpanLoads
from femsolver.mesh.loads import span_loads

_PIECES = 4


class Bows(NamedTuple):
    """The moment of the axial force about the deflected axis, the integral of P dw from end I, in both planes."""

    element: Ints
    breaks: Floats  # (k, 7): the ends of the rigid zones and pieces
    phi: Floats  # (k, 2, 6)
    shape: Floats  # (k, 2, 6, 4, states): the moment and its slope at each end of each part

    def moments(self, bow: Ints, at: Floats) -> Floats:
        """M3 and M2 (places, 2, states), at distances along these bows."""
        part = (at[:, None] >= self.breaks[bow, 1:-1]).sum(axis=1)
        start, h = self.breaks[bow, part, None], np.diff(self.breaks)[bow, part, None]
        s, phi = (at[:, None] - start) / np.where(h > 0, h, np.inf), self.phi[bow, :, part]
        far, bow_term = 3 * s**2 - 2 * s**3 + phi * s, phi * s * (1 - s) / 2
        weights = np.stack(
            [1 + phi - far, h * (s * (1 - s) ** 2 + bow_term), far, h * (s * s * (s - 1) - bow_term)], -1
        )
        return np.einsum("kpi,kpis->kps", weights / (1 + phi[..., None]), self.shape[bow, :, part])


@dataclass(frozen=True)
class Bowing:
    element: Ints
    spans: Spans
    axial: Floats  # (k, 6): the force in each rigid zone and piece
    phi: Floats  # (k, 2), of one piece
    to_nodes: Floats  # (k, 2, 10, 14): deflection and slope at the pieces' five ends, from q and a
    inner: Floats  # (k, 2, 10, 10): Kaa
    geometric: Floats  # (k, 2, 14, 14)

    @cached_property
    def _softened(self) -> Floats:
        return np.asarray(np.linalg.inv(self.inner + self.geometric[..., 4:, 4:]), dtype=float)

    def buckled(self) -> Bools:
        """Which elements buckle even with their joints held."""
        return (
            np.linalg.eigvalsh(_balanced(self.inner + self.geometric[..., 4:, 4:], self.inner))[..., 0].min(axis=1) <= 0
        )

    def stiffness(self) -> Floats:
        """What each element's local stiffness gains, (k, 12, 12)."""
        coupling = self.geometric[..., :4, 4:]
        gained = self.geometric[..., :4, :4] - coupling @ self._softened @ coupling.swapaxes(2, 3)
        return _in_element(gained @ _in_planes(np.eye(12)[None]))

    def inner_loads(self, loads: SpanLoads, strains: Floats) -> Floats:
        """The work of span loads and temperatures on a, (k, 2, 10, cases)."""
        count, cases = len(self.element), strains.shape[2]
        starts, h = breaks_of(self.spans)[:, 1:-2], np.diff(breaks_of(self.spans))[:, 1]
        bow = np.full(len(strains), -1)
        bow[self.element] = np.arange(count)
        load = np.repeat(np.flatnonzero(bow[loads.element] >= 0), _PIECES)
        bow, piece = bow[loads.element[load]], np.arange(len(load)) % _PIECES
        extent = loads.extent[load] - starts[bow, piece, None]
        own, spread = np.clip(extent, 0, h[bow, None]), np.diff(extent) > 0
        share = (own - extent[:, :1]) / np.where(spread, np.diff(extent), 1)
        first, last = loads.values[load].reshape(-1, 2, 1, 3).swapaxes(0, 1)
        values = np.where(spread, (first + share[..., None] * (last - first)).reshape(-1, 6), loads.values[load])
        # A concentrated load belongs to one piece, or to none if it is on a rigid zone.
        place = (loads.extent[load, 0] - starts[bow, 0]) / h[bow]
        holds = (np.minimum(np.floor(place), _PIECES - 1) == piece) & (place <= _PIECES * (1 + 1e-12))
        kept = np.where(spread[:, 0], own[:, 1] > own[:, 0], holds)
        on_pieces = span_loads(
            _PIECES * count, (_PIECES * bow + piece)[kept], loads.case[load[kept]], own[kept], values[kept]
        )
        shape = _PIECES * count
        pieces = Spans(
            np.repeat(h, _PIECES),
            np.repeat(self.spans.rigidity, _PIECES, axis=0),
            np.full((shape, 12), np.inf),
            np.zeros((shape, 2)),
        )
        forces = -_in_planes(fixed_end_forces(pieces, on_pieces, np.repeat(strains[self.element], _PIECES, axis=0)))
        at_nodes = np.zeros((count, 2, 10, cases))
        for k in range(_PIECES):
            at_nodes[:, :, 2 * k : 2 * k + 4] += forces[k::_PIECES]
        return self.to_nodes[..., 4:].swapaxes(2, 3) @ at_nodes

    def fixed_end(self, inner_loads: Floats) -> Floats:
        """What each element's fixed-end forces gain, (k, 12, cases)."""
        return _in_element(self.geometric[..., :4, 4:] @ self._softened @ inner_loads)

    def bows(self, motion: Floats, inner_loads: Floats) -> Bows:
        """From the elements' local displacements (k, 12, states)."""
        q = _in_planes(motion)
        a = self._softened @ (inner_loads - self.geometric[..., 4:, :4] @ q)
        nodes = self.to_nodes @ np.concatenate([q, a], axis=2)
        w, slope, rigid = nodes[:, :, ::2], nodes[:, :, 1::2], self.spans.rigid[:, None, :, None]
        axial = self.axial[:, None, :, None]
        rises = axial * np.concatenate(
            [rigid[:, :, :1] * q[:, :, 1:2], np.diff(w, axis=2), rigid[:, :, 1:] * q[:, :, 3:]], 2
        )
        slopes = [
            axial * np.concatenate([q[:, :, 1:2], own, q[:, :, 3:]], 2) for own in (slope[:, :, :-1], slope[:, :, 1:])
        ]
        ends = rises.cumsum(axis=2)
        shape = np.stack([ends - rises, slopes[0], ends, slopes[1]], axis=3)
        return Bows(self.element, breaks_of(self.spans), self.phi[..., None] * [0, 1, 1, 1, 1, 0], shape)


def breaks_of(spans: Spans) -> Floats:
    start, end = spans.rigid[:, 0], spans.length - spans.rigid[:, 1]
    return np.column_stack([0 * start, np.linspace(start, end, _PIECES + 1, axis=1), spans.length])


def bowing(spans: Spans, axial: Floats, subdivided: Bools) -> Bowing:
    """`axial` (e, 6) is the tension between the `breaks_of` each element; `subdivided` (e, 2) is by plane."""
    element = np.flatnonzero(np.abs(axial).max(axis=1, initial=0) > 1e-9 * np.abs(axial).max(initial=0))
    spans, axial = Spans._make(part[element] for part in spans), axial[element]
    flexural, shear = spans.rigidity[:, 1:3], spans.rigidity[:, 4:6]
    bends = flexural > 0
    h = np.diff(breaks_of(spans))[:, 1:2]
    phi = 12 * flexural / np.where(shear > 0, shear * h**2, np.inf)
    # Without an I, any stiffness between pinned ends gives the straight line.
    flexural, fixity = (
        np.where(bends, flexural, 1),
        np.where(bends[..., None], spans.fixity[:, BENDING], [np.inf, 0] * 2),
    )
    elastic, geometric = _pieces(h, flexural, phi)
    chain = np.zeros((2, len(element), 2, 10, 10))
    for k in range(_PIECES):
        chain[0, :, :, 2 * k : 2 * k + 4, 2 * k : 2 * k + 4] += elastic
        chain[1, :, :, 2 * k : 2 * k + 4, 2 * k : 2 * k + 4] += geometric * axial[:, 1 + k, None, None, None]

    ends, slips = [0, 1, 8, 9], np.arange(4, 8)
    to_nodes = np.zeros((len(element), 2, 10, 14))
    to_nodes[..., ends, np.arange(4)] = to_nodes[..., np.arange(2, 8), np.arange(8, 14)] = 1
    to_nodes[..., 0, 1], to_nodes[..., 8, 3] = spans.rigid[:, :1], -spans.rigid[:, 1:]
    to_nodes[..., ends, slips] = np.isfinite(fixity)
    stiffness = to_nodes.swapaxes(2, 3) @ chain[0] @ to_nodes
    stiffness[..., slips, slips] += np.where(np.isfinite(fixity), fixity, flexural[..., None])
    inner = stiffness[..., 4:, 4:]
    to_nodes[..., :4] -= to_nodes[..., 4:] @ np.linalg.solve(inner, stiffness[..., 4:, :4])
    to_nodes[..., 4:] *= (subdivided[element] & bends)[..., None, None]
    geometric = to_nodes.swapaxes(2, 3) @ chain[1] @ to_nodes
    geometric[..., [1, 3], [1, 3]] += (axial[:, [0, -1]] * spans.rigid)[:, None]
    return Bowing(element, spans, axial, phi, to_nodes, inner, geometric)


def _pieces(h: Floats, flexural: Floats, phi: Floats) -> tuple[Floats, Floats]:
    """One piece's elastic stiffness, and its geometric one under a unit tension, each (k, 2, 4, 4)."""
    chord = np.array([1, 0, -1, 0]) / h[..., None]
    sway, curl = chord + np.array([0, 0.5, 0, 0.5]), np.outer([0, 1, 0, -1], [0, 1, 0, -1])
    chord, sway = (vector[..., :, None] * vector[..., None, :] for vector in (chord, sway))
    h, flexural, phi = h[..., None, None], flexural[..., None, None], phi[..., None, None]
    return flexural / h * (12 / (1 + phi) * sway + curl), h * (chord + sway / (5 * (1 + phi) ** 2) + curl / 12)


def _balanced(matrices: Floats, by: Floats) -> Floats:
    size = np.sqrt(by.diagonal(axis1=-2, axis2=-1))
    return matrices / size[..., None] / size[..., None, :]


def _in_planes(local: Floats) -> Floats:
    """(k, 12, states) as (k, 2, 4, states)."""
    return local[:, BENDING] * SIGNS[..., None]


def _in_element(by_plane: Floats) -> Floats:
    local = np.zeros((len(by_plane), 12, by_plane.shape[3]))
    local[:, BENDING] = by_plane * SIGNS[..., None]
    return local

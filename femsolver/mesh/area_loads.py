"""Where a pressure on each panel goes: onto shell elements, or by tributary area onto beams, walls and columns."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats, Ints
from femsolver.mesh.data import Mesh
from femsolver.mesh.search import cell_edges, in_polygon
from femsolver.mesh.tributary import Shares, share_area
from femsolver.model.objects import Panel, is_tributary, title
from femsolver.model.polygon import polygon_properties, shared_area


class Carried(NamedTuple):
    """What a unit pressure puts on members and joints."""

    member: Ints
    extent: Floats  # (k, 2) from end I; the same twice for a point load
    width: Floats  # (k, 2); an area for a point load
    joint: Ints
    area: Floats


class _Level(NamedTuple):
    edges: Ints  # (k, 2): the joints of wall elements' edges
    beams: Ints
    carriers: Floats  # (edges + beams, 2, 2)
    posts: Ints


class LoadPaths:
    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        self._levels: dict[float, _Level] = {}
        self._shares: dict[object, Shares] = {}
        self._covers: dict[int, tuple[Ints, list[Panel]]] = {}

    def of(self, places: Iterable[int]) -> tuple[Ints, list[Carried]]:
        """The shell elements that are loaded, each once even where slabs overlap, and the tributary loads."""
        panels = self.mesh.model.panels
        drawn = [place for place in places if panels[place].kind != "Slab"]
        covers = [self._cover(place) for place in places if panels[place].kind == "Slab"]
        shells = [np.flatnonzero(np.isin(self.mesh.shells.panel, drawn)), *(own for own, _ in covers)]
        decks = dict.fromkeys(deck for _, own in covers for deck in own)
        return np.unique(np.concatenate(shells)), [self._carried(deck) for deck in decks]

    @cached_property
    def _plates(self) -> tuple[Ints, Floats]:
        """The level elements that bend, and their centres."""
        shells = self.mesh.shells
        plates = np.flatnonzero(shells.is_level & (shells.bending[:, 0, 0] > 0))
        corners = self.mesh.joints.xyz[shells.joints[plates]]
        return plates, np.column_stack([corners[..., :2].mean(axis=1), corners[:, 0, 2]])

    def _cover(self, place: int) -> tuple[Ints, list[Panel]]:
        """An area without a section loads the slabs under it, or else the beams."""
        if place in self._covers:
            return self._covers[place]
        model, slab = self.mesh.model, self.mesh.model.panels[place]
        z, behaviour = slab.corners[0][2], slab.section.behaviour
        plates, centres = self._plates
        plates, centres = plates[centres[:, 2] == z], centres[centres[:, 2] == z]
        plates = plates[in_polygon(centres[:, :2], slab.outline, 0, slab.holes) & (behaviour != "membrane")]
        decks = [slab] if behaviour == "membrane" else []
        if behaviour == "none":
            whole = _area(slab)
            level = (p for p in model.panels if p.kind == "Slab" and p.corners[0][2] == z)
            decks = [p for p in level if p.section.behaviour == "membrane" and _overlap(p, slab) > 1e-6 * whole]
            covered = self.mesh.shells.area[plates].sum() + sum(map(_area, decks))
            if abs(covered - whole) > 1e-4 * whole or any(_overlap(d, slab) < _area(d) * (1 - 1e-4) for d in decks):
                spans = {deck.span for deck in decks} if slab.span is None else {slab.span}
                if len(plates) or len(spans) > 1:
                    raise slab.source.error(
                        f"the load on {title(slab)} cannot be placed, since the slabs under it do not cover exactly "
                        "its area. Give it their outline and openings, or put the load on them."
                    )
                decks = [slab._replace(span=next(iter(spans), None))]
        return self._covers.setdefault(place, (plates, decks))

    def _carried(self, slab: Panel) -> Carried:
        mesh, level = self.mesh, self._level(slab.corners[0][2])
        posts = mesh.joints.xyz[level.posts, :2]
        key = slab.outline, slab.holes, slab.span, level.carriers.tobytes(), posts.tobytes()
        if key not in self._shares:
            shape = np.array(slab.outline), [np.array(hole) for hole in slab.holes]
            try:
                self._shares[key] = share_area(*shape, level.carriers, posts, slab.span, mesh.model.merge_tolerance)
            except ValueError as error:
                raise slab.source.error(f"{title(slab)}: {error}.") from None
        carrier, extent, width, post, post_area = self._shares[key]
        on_wall = carrier < len(level.edges)
        beams = level.beams[carrier[~on_wall] - len(level.edges)]
        edges = level.edges[carrier[on_wall]]
        length = np.linalg.norm(np.diff(mesh.joints.xyz[edges], axis=1), axis=2)
        at_ends = lever_rule(extent[on_wall] * length, width[on_wall], length[:, 0])
        on_beams = beams, extent[~on_wall] * mesh.frames.member_length[beams, None], width[~on_wall]
        return Carried(*on_beams, np.r_[edges.ravel(), level.posts[post]], np.r_[at_ends.ravel(), post_area])

    def _level(self, z: float) -> _Level:
        if z not in self._levels:
            joints, frames, shells = self.mesh.joints, self.mesh.frames, self.mesh.shells
            here = joints.xyz[:, 2] == z
            keys = np.unique(cell_edges(shells.joints[shells.is_wall & here[shells.joints].any(axis=1)]))
            edges = np.column_stack([keys >> 32, keys & 0xFFFFFFFF])
            edges = edges[here[edges].all(axis=1) & (edges[:, 0] != edges[:, 1])]
            beams = np.flatnonzero(here[frames.ends].all(axis=1) & (frames.rigidity[frames.first[:-1], 1] > 0))
            standing: Bools = joints.grounded
            standing[frames.joints[~here[frames.joints].all(axis=1) & ~frames.tension_only]] = True
            carriers = joints.xyz[np.concatenate([edges, frames.ends[beams]]), :2]
            self._levels[z] = _Level(edges, beams, carriers, np.flatnonzero(here & standing))
        return self._levels[z]


def lever_rule(extent: Floats, values: Floats, length: Floats) -> Floats:
    """The end reactions (k, 2) of simple spans under loads that vary linearly, or act at a point, over `extent`."""
    start, end = extent.T
    first, last = (values * np.where(end > start, (end - start) / 2, 0.5)[:, None]).T
    far = (first * (2 * start + end) + last * (start + 2 * end)) / (3 * length)
    return np.column_stack([first + last - far, far])


def deck_weights(mesh: Mesh, of: str) -> list[tuple[int, float]]:
    """Each membrane slab, and its weight per area times the modifier `of` weight or mass."""
    decks = ((place, p.section) for place, p in enumerate(mesh.model.panels) if is_tributary(p))
    weights = ((place, s.thickness * s.material.unit_weight * getattr(s.modifiers, of)) for place, s in decks)
    return [(place, weight) for place, weight in weights if weight]


def _area(slab: Panel) -> float:
    return polygon_properties(slab.outline, slab.holes)[0]


def _overlap(one: Panel, other: Panel) -> float:
    def rings(slab: Panel) -> list[tuple[int, tuple[tuple[float, float], ...]]]:
        return [(1, slab.outline), *((-1, hole) for hole in slab.holes)]

    return sum(sign * sense * shared_area(a, b) for sign, a in rings(one) for sense, b in rings(other))

"""Where a pressure on each panel goes: onto shell elements, or by tributary area onto beams, walls and columns."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats, Ints, norm
from femsolver.mesh.data import Mesh
from femsolver.mesh.search import cell_edges, edge_joints, in_polygon, near_segments
from femsolver.mesh.tributary import Shares, share_area
from femsolver.model.objects import Panel, is_tributary, title
from femsolver.model.polygon import polygon_properties, shared_area

_OFF_CENTRE = 0.3  # of a deck's radius of gyration; its load arrives this far from its centre only if it overhangs far


class Carried(NamedTuple):
    """What a unit pressure puts on members and joints."""

    member: Ints
    extent: Floats  # (k, 2) from end I; the same twice for a point load
    width: Floats  # (k, 2); an area for a point load
    joint: Ints
    area: Floats


class _Plane(NamedTuple):
    """What can carry a deck that lies in one plane."""

    walls: Ints  # (k, 2): the joints of wall elements' edges
    rims: Ints  # the same, around shell slabs
    beams: Ints
    posts: Ints
    flat: Floats  # (n, 2): every joint, in the plane's axes


class LoadPaths:
    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        self.warnings: dict[str, Panel] = {}
        self._planes: dict[bytes, _Plane] = {}
        self._shares: dict[object, Shares] = {}
        self._covers: dict[int, tuple[Ints, list[Panel]]] = {}
        self._around: dict[Panel, Floats] = {}  # for a patch of load, the box around the decks that it lies on

    def of(
        self, places: Sequence[int], is_taken: Callable[[Panel], bool]
    ) -> tuple[Ints, list[tuple[Floats, list[Carried]]]]:
        """The shell elements that are loaded, each once where slabs overlap; and tributary loads by their axes.

        A level deck for which `is_taken` is left out.
        """
        panels, shells = self.mesh.model.panels, self.mesh.shells
        covers = [self._cover(place) for place in places if panels[place].kind == "Slab"]
        decks = dict.fromkeys(deck for _, own in covers for deck in own)
        for area in (deck for deck in list(decks) if deck.section.behaviour == "none"):
            decks = {d: None for d in decks if not (d.section.thickness and overlap(d, area) > 0.9999 * _area(d))}
        level = [self._carried(deck, np.eye(3)) for deck in decks if not is_taken(deck)]
        carried = [(np.eye(3), level)] if level else []
        direct = []
        for place in (place for place in places if panels[place].kind != "Slab"):
            axes = shells.axes[np.searchsorted(shells.panel, place)]
            if is_tributary(panels[place]) and self.mesh.model.active[2] and self._has_beams(panels[place], axes):
                carried.append((axes, [self._carried(panels[place], axes)]))
            else:
                direct.append(place)
        loaded = [np.flatnonzero(np.isin(shells.panel, direct)), *(own for own, _ in covers)]
        return np.unique(np.concatenate(loaded)), carried

    @cached_property
    def _plates(self) -> tuple[Ints, Floats]:
        """The level elements that bend, and their centres."""
        shells = self.mesh.shells
        plates = np.flatnonzero(shells.is_level & (shells.bending[:, 0, 0] > 0))
        corners = self.mesh.joints.xyz[shells.joints[plates]]
        return plates, np.column_stack([corners[..., :2].mean(axis=1), corners[:, 0, 2]])

    @cached_property
    def _bearing_edges(self) -> list[Ints]:
        shells = self.mesh.shells
        keys, uses = np.unique(cell_edges(shells.joints[self._plates[0]]), return_counts=True)
        return [edge_joints(own) for own in (cell_edges(shells.joints[shells.is_wall]), keys[uses == 1])]

    def _cover(self, place: int) -> tuple[Ints, list[Panel]]:
        """An area without a section loads the slabs under it, or else the beams."""
        if place in self._covers:
            return self._covers[place]
        model, slab = self.mesh.model, self.mesh.model.panels[place]
        z, behaviour = slab.corners[0][2], slab.section.behaviour
        plates, centres = self._plates
        here = np.flatnonzero((centres[:, 2] == z) & (behaviour != "membrane"))
        plates = plates[here[in_polygon(centres[here, :2], slab.outline, 0, slab.holes)]]
        decks = [slab] if behaviour == "membrane" else []
        if behaviour == "none":
            whole = _area(slab)
            level = (p for p in model.panels if p.kind == "Slab" and p.corners[0][2] == z)
            decks = [p for p in level if p.section.behaviour == "membrane" and overlap(p, slab) > 1e-6 * whole]
            covered = self.mesh.shells.area[plates].sum() + sum(map(_area, decks))
            if abs(covered - whole) > 1e-4 * whole or any(overlap(d, slab) < _area(d) * (1 - 1e-4) for d in decks):
                spans = {deck.span for deck in decks} if slab.span is None else {slab.span}
                if len(plates) or len(spans) > 1:
                    raise slab.source.error(
                        f"the load on {title(slab)} cannot be placed, since the slabs under it do not cover exactly "
                        "its area. Give it their outline and openings, or put the load on them."
                    )
                patch = slab._replace(span=next(iter(spans), None))
                if decks:
                    corners = np.concatenate([one.outline for one in (slab, *decks)])
                    (left, front), (right, back) = corners.min(axis=0), corners.max(axis=0)
                    self._around[patch] = np.array([(left, front), (right, front), (right, back), (left, back)])
                decks = [patch]
        return self._covers.setdefault(place, (plates, decks))

    def _has_beams(self, shell: Panel, axes: Floats) -> bool:
        plane = self._plane(shell, axes)
        outline, tolerance = np.array(shell.corners) @ axes[:2].T, self.mesh.model.merge_tolerance
        ends = plane.flat[self.mesh.frames.ends[plane.beams]]
        middles = (outline + np.roll(outline, -1, axis=0)) / 2
        on_edge = near_segments(middles, ends[:, 0], ends[:, 1], tolerance).point
        return bool(len(on_edge) or in_polygon(ends.mean(axis=1), outline, tolerance).any())

    def _carried(self, slab: Panel, axes: Floats) -> Carried:
        mesh, plane = self.mesh, self._plane(slab, axes)
        outline, holes = np.array(slab.corners) @ axes[:2].T, [np.array(hole) for hole in slab.holes]
        # Where carriers overlap, the first takes the load.
        walls, pairs = len(plane.walls), np.concatenate([plane.walls, mesh.frames.ends[plane.beams], plane.rims])
        carriers, posts = plane.flat[pairs], plane.flat[plane.posts]
        around, tolerance = self._around.get(slab), mesh.model.merge_tolerance
        key = outline.tobytes(), slab.holes, slab.span, carriers.tobytes(), posts.tobytes(), repr(around)
        if key not in self._shares:
            try:
                self._shares[key] = share_area(outline, holes, carriers, posts, slab.span, tolerance, around)
            except ValueError as error:
                raise slab.source.error(f"{title(slab)}: {error}.") from None
        carrier, extent, width, post, post_area = self._shares[key]
        length = norm(carriers[carrier, 1] - carriers[carrier, 0])
        at_ends = lever_rule(extent * length[:, None], width, length)
        joints, areas = np.r_[pairs[carrier].ravel(), plane.posts[post]], np.r_[at_ends.ravel(), post_area]
        area, centre, radius = polygon_properties(outline.tolist(), slab.holes)
        if around is None and norm(areas @ plane.flat[joints] / area - centre) > _OFF_CENTRE * radius:
            self.warnings[title(slab)] = slab

        on_beam = (carrier >= walls) & (carrier < walls + len(plane.beams))
        beams, on_joints = plane.beams[carrier[on_beam] - walls], np.r_[np.repeat(~on_beam, 2), post >= 0]
        along = extent[on_beam] * mesh.frames.member_length[beams, None]
        spread = np.where(extent[:, 1] > extent[:, 0], length, 0)[on_beam, None]
        per_length = np.where(spread > 0, spread / mesh.frames.member_length[beams, None], 1)  # if offsets shorten it
        return Carried(beams, along, width[on_beam] * per_length, joints[on_joints], areas[on_joints])

    def _plane(self, panel: Panel, axes: Floats) -> _Plane:
        mesh, height = self.mesh, float(np.dot(panel.corners[0], axes[2]))
        if (key := np.append(axes, height).round(9).tobytes()) not in self._planes:
            joints, frames = mesh.joints, mesh.frames
            here = np.abs(joints.xyz @ axes[2] - height) <= mesh.model.merge_tolerance
            # In a sloping roof the rafters slope too, and so are braces by their type.
            kinds = ("Beam",) if abs(axes[2, 2]) > 0.9999 else ("Beam", "Brace")
            bends = np.array([member.kind in kinds for member in mesh.model.members], dtype=bool)
            beams = np.flatnonzero(here[frames.ends].all(axis=1) & bends & (frames.rigidity[frames.first[:-1], 1] > 0))
            standing: Bools = joints.grounded
            standing[frames.joints[~here[frames.joints].all(axis=1) & ~frames.tension_only]] = True
            walls, rims = (edges[here[edges].all(axis=1)] for edges in self._bearing_edges)
            self._planes[key] = _Plane(walls, rims, beams, np.flatnonzero(here & standing), joints.xyz @ axes[:2].T)
        return self._planes[key]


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


def overlap(one: Panel, other: Panel) -> float:
    if one.corners[0][2] != other.corners[0][2]:
        return 0.0

    def rings(slab: Panel) -> list[tuple[int, tuple[tuple[float, float], ...]]]:
        return [(1, slab.outline), *((-1, hole) for hole in slab.holes)]

    return sum(sign * sense * shared_area(a, b) for sign, a in rings(one) for sense, b in rings(other))

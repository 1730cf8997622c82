"""The mass that stands for loads, and for weight that decks hand to their beams."""

import numpy as np
from scipy.spatial import cKDTree

from femsolver.arrays import Bools, Floats
from femsolver.errors import some
from femsolver.mesh.area_loads import deck_weights
from femsolver.mesh.data import Mesh
from femsolver.mesh.loads import build_loads, spans_at_joints
from femsolver.model.loads import DOWN, AreaLoad, LoadCase
from femsolver.model.objects import JointValues, Panel, is_tributary
from femsolver.model.polygon import polygon_properties
from femsolver.units import GRAVITY


def mass_of_loads(mesh: Mesh, warnings: list[str]) -> tuple[Floats, Floats, Floats]:
    """From the mass source's cases: each joint's lateral and vertical mass, and the part on shells' corners (s, 4)."""
    source = mesh.model.mass_source
    cases = [case for case, factor in zip(mesh.model.cases, source.factors) if factor]
    factors = np.array([factor for factor in source.factors if factor])
    placed = [_on_corners(mesh, case) for case in cases] if source.at_corners else cases
    lateral, on_corners = _weights(mesh, placed, factors, _clear_of_slabs(mesh) if source.at_corners else None)
    vertical = _weights(mesh, cases, factors)[0] if source.at_corners and source.vertical else lateral
    if len(lifted := np.flatnonzero(lateral < -1e-9 * np.abs(lateral).max())):
        joints = some(map(mesh.joints.title, lifted), 3)
        warnings.append(source.source.says(f"its load cases lift {joints}, so they add no mass there."))
    return np.maximum(lateral, 0), np.maximum(vertical, 0), np.maximum(on_corners, 0)


def borne_vertically(mesh: Mesh) -> Floats:
    """The vertical mass of floors and decks, which goes to the joints as their weight would."""
    model, source = mesh.model, mesh.model.mass_source
    if not (source.vertical and model.active[2]):
        return np.zeros(len(mesh.joints.xyz))
    weights = deck_weights(mesh, "mass") if source.own else []
    for floor in (floor for floor in model.floors if floor.mass and source.added):
        if not floor.slab:
            raise floor.source.error("vertical mass needs this floor's outline, to find what carries its weight.")
        weights.append((model.panels.index(floor.slab), floor.mass * GRAVITY / floor.area))
    loads = tuple(AreaLoad((place,), DOWN, weight, source.source) for place, weight in weights)
    return _weights(mesh, [LoadCase("", "dead", source.source, area_loads=loads)], np.ones(1))[0]


def _weights(mesh: Mesh, cases: list[LoadCase], factors: Floats, at_ends: Bools | None = None) -> tuple[Floats, Floats]:
    """The factored downward load over g at each joint, and the part of it that is on each shell's corners."""
    loads = build_loads(mesh, [case._replace(base_shear=None) for case in cases])
    on_corners = -mesh.shells.area * (loads.on_shells[:, 2] @ factors)[:, None] / GRAVITY
    on_joints = loads.at_joints + spans_at_joints(mesh, loads.on_spans, len(cases), at_ends)
    at_joints = -on_joints[:, 2] @ factors / GRAVITY
    np.add.at(at_joints, mesh.shells.joints, on_corners)
    return at_joints, on_corners


def _clear_of_slabs(mesh: Mesh) -> Bools:
    """The beams to which no shell slab's mesh adds a joint."""
    frames, shells = mesh.frames, mesh.shells
    on_slab = np.isin(frames.joints[:, 0], shells.joints[shells.is_level & (shells.bending[:, 0, 0] > 0)])
    on_slab &= ~mesh.joints.drawn[frames.joints[:, 0]]
    beams = np.array([member.kind == "Beam" for member in mesh.model.members], dtype=bool)
    beams[frames.member[on_slab]] = False
    return beams


def _on_corners(mesh: Mesh, case: LoadCase) -> LoadCase:
    """The case with the decks' gravity loads and weight moved to the joints nearest their corners."""
    panels, xyz = mesh.model.panels, mesh.joints.xyz[: mesh.joints.count]
    decks = {place for place, panel in enumerate(panels) if panel.kind == "Slab" and is_tributary(panel)}
    kept, pressures = [], []
    for load in case.area_loads:
        moving = decks.intersection(load.panels) if load.direction == DOWN else set()
        kept.append(load._replace(panels=tuple(place for place in load.panels if place not in moving)))
        pressures += [(place, load.pressure) for place in sorted(moving)]
    for place, weight in deck_weights(mesh, "weight") if case.self_weight else ():
        if place in decks:
            # Cancels what the case's self-weight will hand to the beams.
            kept.append(AreaLoad((place,), DOWN, -case.self_weight * weight, case.source))
            pressures.append((place, case.self_weight * weight))
    moved, nearest = list(case.joint_loads), cKDTree(xyz)
    for place, pressure in pressures:
        deck = panels[place]
        for (x, y, z), area in zip(xyz[nearest.query(deck.corners)[1]], _corner_areas(deck)):
            moved.append(JointValues((x, y, z), (0, 0, -pressure * area, 0, 0, 0), case.source))
    return case._replace(area_loads=tuple(kept), joint_loads=tuple(moved))


def _corner_areas(deck: Panel) -> Floats:
    """Shares of the deck's area that keep its centre."""
    area, centre, _ = polygon_properties(deck.outline, deck.holes)
    arms = np.array(deck.outline) - centre
    following = np.roll(arms, -1, axis=0)
    wedges = arms[:, 0] * following[:, 1] - arms[:, 1] * following[:, 0]
    shares, sums = area * (wedges + np.roll(wedges, 1)) / (2 * wedges.sum()), np.vstack([np.ones(len(arms)), arms.T])
    return shares + np.linalg.pinv(sums) @ ([area, 0, 0] - sums @ shares)

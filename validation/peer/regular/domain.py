"""A building in OpenSees's one global domain, with `count` elements along each member and each way in each bay."""

import itertools
from collections import defaultdict
from itertools import pairwise, product

import numpy as np
import openseespy.opensees as ops

from validation.peer.answers import Description, Floats
from validation.peer.opensees.floors import FREEDOMS
from validation.peer.opensees.properties import GRAVITY
from validation.peer.regular.answers import Point, footings, levels
from validation.peer.regular.generator import Item

_RIGID = 30  # times count squared, so that it is extrapolated away too; a huge factor would cost digits
_TO_ETABS_SIGNS = np.array([[-1, -1, 1, -1], [1, 1, -1, 1]])


class Domain:
    def __init__(self, model: Description, count: int) -> None:
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self._model, self._count, self._levels = model, count, levels(model)
        self._young, self._nu = (model["materials"]["concrete"][key] for key in ("E", "nu"))
        self._tags = itertools.count(1)
        self._nodes: dict[tuple[float, ...], int] = {}
        self._beam_elements: list[int] = []
        self._slab_areas: dict[int, float] = defaultdict(float)
        self._floor_shares: dict[str, dict[int, float]] = {}
        below = dict(zip(list(self._levels)[1:], self._levels.values()))
        self.columns = [
            self._member(item, (*item["at"], below[item["stories"]]), (*item["at"], self._levels[item["stories"]]))
            for item in model["columns"]
        ]
        self.beams = [
            self._member(item, *((*end, self._levels[item["stories"]]) for end in item["along"]))
            for item in model["beams"]
        ]
        for item in model.get("frames", []):
            self._member(item, item["from"], item["to"])
        for item in model.get("braces", []):
            self._straps(item, below[item["stories"]])
        for item in model["floors"]:
            self._floor(item)
        for item in model["springs"]:
            if "at" in item:
                self._spring(self.node((*item["at"], 0.0)), item)
            else:
                for node, area in self._slab(*model["slabs"]).items():
                    self._spring(node, {"UZ": item["UZ"] * area})

    def node(self, point: Point | Floats) -> int:
        key = tuple(round(float(value), 9) for value in point)
        if key not in self._nodes:
            self._nodes[key] = next(self._tags)
            ops.node(self._nodes[key], *key)
        return self._nodes[key]

    def load(self, name: str, factor: float = 1.0) -> None:
        case, tag = self._model["loads"][name], next(self._tags)
        ops.timeSeries("Constant", tag, "-factor", factor)
        ops.pattern("Plain", tag, tag)
        for item in case.get("joint_loads", []):
            at = (
                self._model["joints"][item["joint"]]
                if "joint" in item
                else (*item["at"], self._levels[item["stories"]])
            )
            ops.load(self.node(at), 0.0, 0.0, float(item["FZ"]), 0.0, 0.0, 0.0)
        for item in case.get("member_loads", []):
            ops.eleLoad("-ele", *self._beam_elements, "-type", "-beamUniform", -item["uniform"], 0.0)
        for item, (node, area) in product(case.get("shell_loads", []), self._slab_areas.items()):
            ops.load(node, 0.0, 0.0, -item["pressure"] * area, 0.0, 0.0, 0.0)
        for item in case.get("story_forces", []):
            self._story_force(item)

    @staticmethod
    def end_forces(elements: list[int]) -> Floats:
        """P, T, M2 and M3 at the ends of a member's clear length."""
        first, last = (np.array(ops.eleResponse(elements[end], "localForce")) for end in (0, -1))
        return np.array([first[[0, 3, 4, 5]], last[[6, 9, 10, 11]]]) * _TO_ETABS_SIGNS

    def _member(self, item: Item, start: Point, end: Point) -> list[int]:
        """The elements of the clear length. As in ETABS, a rigid zone still stretches and twists."""
        section, line = self._model["sections"][item["section"]], np.subtract(end, start)
        length, angle = np.linalg.norm(line), np.radians(item.get("angle", 0))
        second = (np.cos(angle), np.sin(angle), 0) if line[2] else (0, 0, 1)
        drop = ("-jntOffset", *[0.0, 0.0, -section["depth"] / 2] * 2) if "insertion" in item else ()
        axes = next(self._tags)
        ops.geomTransf("PDelta" if "p_delta" in self._model else "Linear", axes, *np.cross(line, second), *drop)
        (near, far), zone = item.get("end_offsets", (0, 0)), item.get("rigid_zone", 0)
        clear = np.linspace(near, length - far, self._count + 1)
        elements = []
        for a, b in pairwise(sorted({0, zone * near, *clear, length - zone * far, length})):
            stiffer = 1 if zone * near < (a + b) / 2 < length - zone * far else _RIGID * self._count**2
            nodes, tag = [self.node(start + line * at / length) for at in (a, b)], next(self._tags)
            moduli, inertias = (self._young, self._young / (2 + 2 * self._nu)), (section["I22"], section["I33"])
            properties = section["A"], *moduli, section["J"], *(stiffer * inertia for inertia in inertias)
            ops.element("elasticBeamColumn", tag, *nodes, *properties, axes)
            elements += [tag] * bool(clear[0] < (a + b) / 2 < clear[-1])
            self._beam_elements += [tag] * (not line[2])
        return elements

    def _straps(self, item: Item, foot: float) -> None:
        material, area = next(self._tags), self._model["sections"][item["section"]]["A"]
        ops.uniaxialMaterial("Elastic", material, self._young, 0.0, 1e-12 * self._young)
        for low, high in (item["along"], item["along"][::-1]):
            ends = self.node((*low, foot)), self.node((*high, self._levels[item["stories"]]))
            ops.element("Truss", next(self._tags), *ends, area, material)

    def _spring(self, node: int, stiffnesses: Item) -> None:
        ground, materials = next(self._tags), {n: next(self._tags) for n, f in enumerate(FREEDOMS) if f in stiffnesses}
        ops.node(ground, *ops.nodeCoord(node))
        ops.fix(ground, 1, 1, 1, 1, 1, 1)
        for n, material in materials.items():
            ops.uniaxialMaterial("Elastic", material, stiffnesses[FREEDOMS[n]])
        directions = [n + 1 for n in materials]
        ops.element("zeroLength", next(self._tags), ground, node, "-mat", *materials.values(), "-dir", *directions)

    def _cells(self, item: Item) -> list[tuple[float, float, float, float]]:
        """Left, right, bottom and top of each rectangle that is not in an opening."""
        xs, ys = (
            [side for bay in pairwise(sorted(set(lines))) for side in pairwise(np.linspace(*bay, self._count + 1))]
            for lines in list(zip(*footings(self._model)))[:2]
        )
        holes = [(*ring[0], *ring[2]) for ring in item.get("openings", [])]
        return [
            (*x, *y)
            for x, y in product(xs, ys)
            if not any(a < sum(x) / 2 < c and b < sum(y) / 2 < d for a, b, c, d in holes)
        ]

    def _slab(self, item: Item) -> dict[int, float]:
        """Each node's share of the area."""
        section, z, areas = next(self._tags), self._levels[item["stories"]], defaultdict(float)
        thickness = self._model["sections"][item["section"]]["thickness"]
        ops.section("ElasticMembranePlateSection", section, self._young, self._nu, thickness, 0.0)
        for a, b, c, d in self._cells(item):
            corners = [self.node((x, y, z)) for x, y in ((a, c), (b, c), (b, d), (a, d))]
            ops.element("ShellDKGQ", next(self._tags), *corners, section)
            for node in corners:
                areas[node] += (b - a) * (d - c) / 4
                self._slab_areas[node] += (b - a) * (d - c) / 4
        return areas

    def _floor(self, item: Item) -> None:
        z, density = self._levels[item["stories"]], float(item["weight"].removesuffix(" kPa")) / GRAVITY
        areas = self._slab(item) if "section" in item else {}
        if item.get("diaphragm") == "semi-rigid":
            for node, area in areas.items():
                ops.mass(node, density * area, density * area, 0.0, 0.0, 0.0, 0.0)
            self._floor_shares[item["stories"]] = areas
            return
        cells = np.reshape(self._cells(item), (-1, 2, 2))
        middles, sides = cells.mean(axis=2), np.ptp(cells, axis=2)
        masses = density * sides.prod(axis=1)
        centre = masses @ middles / masses.sum()
        inertia = masses @ ((middles - centre) ** 2 + sides**2 / 12).sum(axis=1)
        ops.node(master := next(self._tags), *centre, z)
        ops.fix(master, 0, 0, 1, 1, 1, 0)
        ops.mass(master, masses.sum(), masses.sum(), 0.0, 0.0, 0.0, inertia)
        ops.rigidDiaphragm(3, master, *(areas or [self.node((x, y, z)) for x, y, _ in footings(self._model)]))
        self._floor_shares[item["stories"]] = {master: 1.0}

    def _story_force(self, item: Item) -> None:
        """A semi-rigid floor is pushed as its mass would be by an acceleration of the whole floor."""
        shares, force = self._floor_shares[item["stories"]], np.array([item.get(key, 0.0) for key in ("FX", "FY")])
        if len(shares) == 1:
            ops.load(*shares, *force, 0.0, 0.0, 0.0, item["MZ"])
            return
        weights = np.array(list(shares.values())) / sum(shares.values())
        arms = np.array([ops.nodeCoord(node)[:2] for node in shares])
        arms -= weights @ arms
        turn = item["MZ"] / (weights @ (arms**2).sum(axis=1))
        for node, weight, (x, y) in zip(shares, weights, arms):
            ops.load(node, *(weight * (force + turn * np.array([-y, x]))), 0.0, 0.0, 0.0, 0.0)

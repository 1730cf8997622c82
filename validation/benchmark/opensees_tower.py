"""models/tower-40.yaml in OpenSeesPy, in kip and inch: six cases, all member end forces and twelve modes.

It imports nothing that it does not need, and writes its answers only when given a file, so that the timed runs show
OpenSeesPy at its best. On Linux it uses the system's BLAS, and OpenBLAS saves it about a fifth of its time.
"""

import json
import math
import sys
from itertools import count, pairwise, product
from typing import Any

import openseespy.opensees as ops

STORIES, HEIGHT, BAYS, BAY, MESH, MODES = 40, 156.0, 8, 300.0, 4, 12
E, NU, THICKNESS = 4000.0, 0.2, 18.0
COLUMN = (1296.0, E, E / (2 + 2 * NU), 236500.0, 139968.0, 139968.0)  # A, E, G, J, I22, I33
BEAM = (540.0, E, E / (2 + 2 * NU), 36500.0, 14580.0, 40500.0)
CORE = ((4, 4), (5, 4), (5, 5), (4, 5), (4, 4))
FLOOR_MASS = 0.150 / 144 * (BAYS * BAY) ** 2 / (9.80665 / 0.0254)
CASES = ("D", "L", "WX", "WY", "EX", "EY")
UP, ALONG_X, ALONG_Y = 1, 2, 3

Place = tuple[int, int, int]  # in steps of the core's mesh


class Tower:
    def __init__(self) -> None:
        self.nodes: dict[Place, int] = {}
        self.members: dict[str, list[int]] = {}  # "story label": its elements from end I
        self.beams: list[int] = []
        self._node_tags, self._element_tags = count(1), count(1)
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        for tag, axis_3 in ((UP, (0, 1, 0)), (ALONG_X, (0, -1, 0)), (ALONG_Y, (1, 0, 0))):
            ops.geomTransf("Linear", tag, *axis_3)
        ops.section("ElasticMembranePlateSection", 1, E, NU, THICKNESS, 0.0)
        for story in range(1, STORIES + 1):
            self._add_core(story)
            self._add_frame(story)
        levels: dict[int, list[int]] = {}
        for (_, _, z), node in self.nodes.items():
            levels.setdefault(z, []).append(node)
        for node in levels[0]:
            ops.fix(node, 1, 1, 1, 1, 1, 1)
        self.masters = [self._add_floor(story, levels[story * MESH]) for story in range(1, STORIES + 1)]

    def _node(self, place: Place) -> int:
        if place not in self.nodes:
            self.nodes[place] = next(self._node_tags)
            ops.node(self.nodes[place], *_position(place))
        return self.nodes[place]

    def _add_core(self, story: int) -> None:
        for (i, j), (next_i, next_j) in pairwise(CORE):
            line = [(i * MESH + (next_i - i) * k, j * MESH + (next_j - j) * k) for k in range(MESH + 1)]
            for (left, right), z in product(pairwise(line), range((story - 1) * MESH, story * MESH)):
                corners = (*left, z), (*right, z), (*right, z + 1), (*left, z + 1)
                ops.element("ShellMITC4", next(self._element_tags), *map(self._node, corners), 1)

    def _add_frame(self, story: int) -> None:
        steps, top = range(MESH + 1), story * MESH
        for i, j in product(range(BAYS + 1), repeat=2):
            x, y, here = i * MESH, j * MESH, f"L{story} {_crossing(i, j)}"
            self._add_member(here, [(x, y, top - MESH + k) for k in steps], COLUMN, UP)
            if i < BAYS:
                line = [(x + k, y, top) for k in steps]
                self.beams += self._add_member(f"{here}:{_crossing(i + 1, j)}", line, BEAM, ALONG_X)
            if j < BAYS:
                line = [(x, y + k, top) for k in steps]
                self.beams += self._add_member(f"{here}:{_crossing(i, j + 1)}", line, BEAM, ALONG_Y)

    def _add_member(self, name: str, line: list[Place], section: tuple[float, ...], axes: int) -> list[int]:
        """One element, or along the core one for each shell."""
        nodes = [self._node(place) for place in (line if line[1] in self.nodes else (line[0], line[-1]))]
        self.members[name] = [next(self._element_tags) for _ in nodes[1:]]
        for tag, ends in zip(self.members[name], pairwise(nodes)):
            ops.element("elasticBeamColumn", tag, *ends, *section, axes)
        return self.members[name]

    def _add_floor(self, story: int, held: list[int]) -> int:
        master, side = next(self._node_tags), BAYS * BAY
        ops.node(master, side / 2, side / 2, story * HEIGHT)
        ops.fix(master, 0, 0, 1, 1, 1, 0)
        ops.mass(master, FLOOR_MASS, FLOOR_MASS, 0.0, 0.0, 0.0, FLOOR_MASS * side**2 / 6)
        ops.rigidDiaphragm(3, master, *held)
        return master


def _position(place: Place) -> tuple[float, float, float]:
    return place[0] * BAY / MESH, place[1] * BAY / MESH, place[2] * HEIGHT / MESH


def _crossing(i: int, j: int) -> str:
    return f"{'ABCDEFGHI'[i]}-{j + 1}"


def _add_loads(tower: Tower) -> None:
    """Case k acts at time k alone, so that one factorisation serves all six."""
    for step, case in enumerate(CASES, start=1):
        ops.timeSeries("Path", step, "-dt", 1.0, "-values", *(float(time == step) for time in range(len(CASES) + 2)))
        ops.pattern("Plain", step, step)
        if case in ("D", "L"):
            ops.eleLoad("-ele", *tower.beams, "-type", "-beamUniform", -(1.8 if case == "D" else 0.6) / 12, 0.0)
            continue
        for story, master in enumerate(tower.masters, start=1):
            force = 30.0 if case[0] == "W" else 25.0 if story <= 20 else 75.0
            ops.load(master, force * (case[1] == "X"), force * (case[1] == "Y"), 0.0, 0.0, 0.0, 0.0)


def solve() -> dict[str, Any]:
    tower = Tower()
    _add_loads(tower)
    ops.constraints("Transformation")
    ops.numberer("Plain")
    ops.system("Mumps", "-ICNTL7", 0, "-matrixType", 2)  # symmetric, in AMD order, which beats the default
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    joints = {
        f"L{story} {_crossing(i, j)}": tower.nodes[i * MESH, j * MESH, story * MESH]
        for story, i, j in product(range(1, STORIES + 1), range(BAYS + 1), range(BAYS + 1))
    }
    translations, end_forces = {}, {}
    for case in CASES:
        if ops.analyze(1):
            raise RuntimeError(f"OpenSees failed in case {case}.")
        translations[case] = {name: ops.nodeDisp(node)[:3] for name, node in joints.items()}
        end_forces[case] = {name: _end_forces(elements) for name, elements in tower.members.items()}
    periods = [2 * math.pi / math.sqrt(value) for value in ops.eigen(MODES)]
    return {"periods": periods, "translations": translations, "end_forces": end_forces}


def _end_forces(elements: list[int]) -> list[float]:
    """What the joints apply to end I and end J, along and about the local axes."""
    forces = ops.eleResponse(elements[0], "localForce")
    return forces if len(elements) == 1 else forces[:6] + ops.eleResponse(elements[-1], "localForce")[6:]


if __name__ == "__main__":
    answers = solve()
    if sys.argv[1:]:
        with open(sys.argv[1], "w", encoding="utf-8") as file:
            json.dump(answers, file)

"""Floor displacements of plane walls with openings, from OpenSeesPy's plane-stress quads on ever finer square meshes.

`python -m validation.peer.converged_walls` prints the limits that the wall cases and docs/walls.md quote. Kip and inch.
"""

from itertools import product
from typing import NamedTuple

import numpy as np
import openseespy.opensees as ops
from numpy.typing import ArrayLike

from validation.peer.answers import Floats

_HALVINGS = 4
Box = tuple[int, int, int, int]  # left, right, bottom, top


class Wall(NamedTuple):
    length: int
    story: int
    thicknesses: list[int]  # of each story, from the base up
    openings: list[Box]
    forces: list[int]  # on each floor
    coarsest: int = 20
    young: int = 3000
    spandrels: tuple[tuple[int, int], ...] = ()  # the spans in which floors hold no joint


def _coupled(stories: int, span: int) -> Wall:
    doors = [(240, 240 + span, 120 * story, 120 * story + 80) for story in range(stories)]
    return Wall(360 + span, 120, [12] * stories, doors, [0] * (stories - 1) + [100], spandrels=((240, 240 + span),))


_WINDOWS = (24, 108), (132, 216)
WALLS = {
    "15b": Wall(280, 120, [20, 12, 12], [(40, 240, 0, 120)], [0, 0, 100]),
    "15c1": _coupled(6, 60),
    "15c2": _coupled(6, 240),
    "15c3": _coupled(3, 60),
    "15c4": _coupled(3, 240),
    "two windows": Wall(
        240, 144, [12, 12], [(*x, z, z + 48) for x in _WINDOWS for z in (36, 180)], [10, 10], 12, 3600, _WINDOWS
    ),
}


def floor_displacements(wall: Wall, size: float) -> Floats:
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("ElasticIsotropic", 1, wall.young, 0.2)
    columns, rows = round(wall.length / size), round(wall.story / size)
    nodes: dict[tuple[int, int], int] = {}
    for tag, (j, i) in enumerate(product(range(rows * len(wall.forces)), range(columns))):
        if any(a < (i + 0.5) * size < b and c < (j + 0.5) * size < d for a, b, c, d in wall.openings):
            continue
        corners = (i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)
        for corner in corners:
            if corner not in nodes:
                nodes[corner] = len(nodes)
                ops.node(nodes[corner], corner[0] * size, corner[1] * size)
        ops.element("quad", tag, *map(nodes.get, corners), float(wall.thicknesses[j // rows]), "PlaneStress", 1)
    for (i, j), node in nodes.items():
        if j == 0:
            ops.fix(node, 1, 1)
        elif i and j % rows == 0 and not any(a < i * size < b for a, b in wall.spandrels):
            ops.equalDOF(nodes[0, j], node, 1)
    masters = [nodes[0, rows * (story + 1)] for story in range(len(wall.forces))]
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for master, force in zip(masters, wall.forces):
        ops.load(master, float(force), 0.0)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("UmfPack")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1):
        raise RuntimeError("OpenSees could not solve this wall.")
    return np.array([ops.nodeDisp(master, 1) for master in masters])


def limit(halved: ArrayLike) -> Floats:
    """Aitken's extrapolation of three successive answers, since re-entrant corners set the order of convergence."""
    coarse, middle, fine = np.asarray(halved)
    return fine + (fine - middle) ** 2 / (2 * middle - coarse - fine)


def main() -> None:
    for name, wall in WALLS.items():
        sizes = [wall.coarsest / 2**halving for halving in range(_HALVINGS)]
        found = [floor_displacements(wall, size) for size in sizes]
        rows = {f"{size:g} in": row for size, row in zip(sizes, found)}
        rows |= {"limit without the finest": limit(found[-4:-1]), "limit": limit(found[-3:])}
        print(f"{name}, from the first floor up")
        for label, row in rows.items():
            print(f"  {label:<26}{' '.join(f'{value:.6f}' for value in row)}", flush=True)


if __name__ == "__main__":
    main()

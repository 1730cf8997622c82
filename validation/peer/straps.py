"""Point Pleasant's tension-only panels as a plane model in OpenSeesPy: `python -m validation.peer.straps`.

The plan is symmetric, so each direction is two panels, scaled by their number. The podium is rigid. Kip and inch.
"""

from itertools import count, product

import openseespy.opensees as ops

_LEVELS = [12 * feet for feet in (11, 21.83, 32.67, 43.5, 53.5)]
_WIDTH, _YOUNG, _STRAP = 114.0, 29000.0, 0.2852
_POST_AREA, _POST_INERTIA = 3.5**2 - 2.5**2, (3.5**4 - 2.5**4) / 12
_CASES = {  # how many panels have each number of stories, and the forces from level 2 up
    "EQ-EW": ({4: 7, 3: 10}, (22.069, 33.028, 43.976, 17.793)),
    "EQ-NS": ({4: 7, 3: 11}, (23.330, 34.915, 46.489, 18.810)),
    "WIND-EW": ({4: 7, 3: 10}, (33.116, 34.686, 34.474, 28.467)),
    "WIND-NS": ({4: 7, 3: 11}, (59.810, 62.337, 61.743, 48.305)),
}


def _node(stories: int, level: int, side: int) -> int:
    return 100 * stories + 10 * level + side


def sways(panels: dict[int, int], forces: tuple[float, ...]) -> list[float]:
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.uniaxialMaterial("Elastic", 1, _YOUNG, 0.0, 1e-9 * _YOUNG)
    tags = count(1)
    for stories, copies in panels.items():
        for level, side in product(range(stories + 1), (0, 1)):
            ops.node(node := _node(stories, level, side), side * _WIDTH, float(_LEVELS[level]))
            if not level:
                ops.fix(node, 1, 1, 0)
                continue
            if node != _node(4, level, 0):
                ops.equalDOF(_node(4, level, 0), node, 1)
            post = copies * _POST_AREA, _YOUNG, copies * _POST_INERTIA
            ops.element("elasticBeamColumn", next(tags), _node(stories, level - 1, side), node, *post, 1)
            ops.element("Truss", next(tags), _node(stories, level - 1, 1 - side), node, copies * _STRAP, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for level, force in enumerate(forces, 1):
        ops.load(_node(4, level, 0), force, 0.0, 0.0)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.test("NormDispIncr", 1e-10, 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1):
        raise RuntimeError("OpenSees could not solve the panels.")
    return [ops.nodeDisp(_node(4, level, 0), 1) for level in range(1, 5)]


if __name__ == "__main__":
    for name, case in _CASES.items():
        print(name, *(f"{sway:.4f}" for sway in sways(*case)))

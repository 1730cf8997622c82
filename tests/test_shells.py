"""The shell element: patch tests, rigid-body modes and convergence."""

import numpy as np
import pytest
from builders import one, solved
from pytest import approx

import femsolver
from femsolver.elements.shell import shell_elements
from femsolver.mesh import build_mesh

MOTIONS = ("UX", "UY", "UZ", "RX", "RY", "RZ")
# MacNeal and Harder's patch (1985).
PATCH = dict(zip("ABCD", [(0, 0), (0.24, 0), (0.24, 0.12), (0, 0.12)]))
PATCH |= dict(zip("EFGH", [(0.04, 0.02), (0.18, 0.03), (0.16, 0.08), (0.08, 0.08)]))
QUADS = ["ABFE", "BCGF", "CDHG", "DAEH", "EFGH"]
MIXED = ["ABF", "AFE", "BCGF", "CDH", "CHG", "DAEH", "EFG", "EGH"]


def shells(joints, corners, kind="thin", thickness=0.001, **rest):
    return {
        "units": "kN, m",
        "materials": {"m": {"E": 1e6, "nu": 0.25}},
        "sections": {"s": {"material": "m", "thickness": thickness, "type": kind}},
        "joints": joints,
        "shells": [{"joints": list(own), "section": "s"} for own in corners],
        **rest,
    }


def stretched_and_bent(x, y):
    """Constant strains and curvatures, and a rigid turn of 1e-3 in the plane."""
    in_plane = x + y / 2 - y, y + x / 2 + x
    return 1e-3 * np.array([*in_plane, (x * x + x * y + y * y) / 2, y + x / 2, -x - y / 2, 1])


@pytest.mark.parametrize("kind", ["thin", "thick"])
@pytest.mark.parametrize("cells", [QUADS, MIXED])
@pytest.mark.parametrize("winding", [1, -1])
@pytest.mark.parametrize("start", range(4))
def test_patch(kind, cells, winding, start):
    corners = [(cell[start:] + cell[:start])[::winding] for cell in cells]
    moved = [{"joint": name, **dict(zip(MOTIONS, stretched_and_bent(*PATCH[name])))} for name in "ABCD"]
    model = shells({name: [*xy, 0] for name, xy in PATCH.items()}, corners, kind, thickness=0.02)
    results = solved(model | {"supports": dict.fromkeys("ABCD", "fixed"), "loads": {"L": {"displacements": moved}}})
    for row in results.table("joint_displacements").rows:
        assert row[-9:-3] == approx(stretched_and_bent(*row[-3:-1]), abs=1e-13)
    # Stresses of 1333.3 and 400, each over half of the two edges that meet at C.
    assert one(results, "joint_reactions", "FX", label="C") == approx(0.02 * (4000 / 3 * 0.06 + 400 * 0.12))


@pytest.mark.parametrize("kind", ["thin", "thick"])
@pytest.mark.parametrize(
    "corners",
    [
        [[0, 0, 0], [2, 0, 0], [2, 0, 1], [0, 0, 1]],
        [[0, 0, 0], [2, 0.3, 0.1], [1.7, 1.5, -0.1], [0.2, 1, 0.1]],
        [[0, 0, 0], [2, 0.3, 0.5], [0.4, 1.5, 1]],
    ],
    ids=["wall", "warped", "triangle"],
)
def test_one_element_has_exactly_six_rigid_body_modes(kind, corners):
    model = femsolver.build(shells(dict(zip("ABCD", corners)), ["ABCD"[: len(corners)]], kind, thickness=0.2))
    element = shell_elements(build_mesh(model).shells)
    size = 6 * len(corners)
    forces = element.to_global(element.local_forces(np.eye(size).reshape(-1, 6, size)))
    stiffness = forces.reshape(24, size)[:size]
    rigid = [np.hstack([np.cross(turn, corners), np.tile(turn, (len(corners), 1))]).ravel() for turn in np.eye(3)]
    rigid += [np.tile(slide, len(corners)) for slide in np.eye(6)[:3]]
    assert np.abs(stiffness @ np.transpose(rigid)).max() < 1e-12 * stiffness.max()
    assert np.linalg.eigvalsh(stiffness)[6] > 1e-6 * stiffness.max()


def navier(kind, thickness):
    """The centre of a simply supported square plate of side 1 under unit pressure, by Navier's series; Mindlin's
    shear adds D k^2 / S to each term (Wang, Reddy and Lee, Shear Deformable Beams and Plates, 2000)."""
    m, n = np.meshgrid(*[np.arange(1, 400, 2)] * 2)
    square = np.pi**2 * (m**2 + n**2)
    flexural, shear = 1e6 * thickness**3 / (12 * (1 - 0.25**2)), 5 / 6 * 4e5 * thickness
    terms = 16 / (np.pi**2 * m * n) * (-1.0) ** ((m + n) / 2 - 1)
    return (terms * (1 / (flexural * square**2) + (kind == "thick") / (shear * square))).sum()


@pytest.mark.parametrize(("kind", "thickness"), [("thin", 0.2), ("thick", 0.2), ("thick", 0.01)])
@pytest.mark.parametrize("cells", [[(0, 1, 2, 3)], [(0, 1, 2), (0, 2, 3)]], ids=["quadrilaterals", "triangles"])
def test_plate_converges_to_the_series(kind, thickness, cells):
    """On a quarter of the plate."""

    def error(n):
        places = list(np.ndindex(n + 1, n + 1))
        around = [[f"{i} {j}", f"{i + 1} {j}", f"{i + 1} {j + 1}", f"{i} {j + 1}"] for i, j in np.ndindex(n, n)]
        corners = [[names[k] for k in cell] for names in around for cell in cells]
        model = shells({f"{i} {j}": [i / n / 2, j / n / 2, 0] for i, j in places}, corners, kind, thickness)
        held = np.array(["UX", "UY", "UZ", "RX", "RY"])
        model["supports"] = {
            f"{i} {j}": held[[True, True, i * j == 0, i == 0 or j == n, j == 0 or i == n]].tolist() for i, j in places
        }
        model["loads"] = {"L": {"shell_loads": [{"shells": "all", "pressure": 1e-3}]}}
        centre = one(solved(model), "joint_displacements", "UZ", label=f"{n} {n}")
        return abs(centre / (1e-3 * navier(kind, thickness)) + 1)

    coarse, fine = error(4), error(16)
    assert fine < min(0.003, coarse)

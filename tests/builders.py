"""Short ways to describe small models, and to pick one figure from their results."""

from pathlib import Path

import femsolver

MODELS = Path(__file__).parent.parent / "models"
E, G, A, I33, I22, J = 200e6, 80e6, 0.01, 4e-5, 2e-5, 1e-5  # kN and m


def solved(description, **options):
    return femsolver.solve(femsolver.build(description), **options)


def one(results, table, column, **where):
    (value,) = results.table(table).where(**where)[column]
    return value


def frame(joints, members, **rest):
    """`members` maps two joints' one-letter names, which are also the member's name, to its other keys."""
    return {
        "units": "kN, m",
        "materials": {"steel": {"E": E, "G": G}},
        "sections": {
            "beam": {"material": "steel", "A": A, "I33": I33, "I22": I22, "J": J},
            "deep": {"material": "steel", "A": A, "I33": I33, "I22": I22, "J": J, "As2": 2e-4, "As3": 3e-4},
            "bar": {"material": "steel", "A": A},
        },
        "joints": joints,
        "frames": [{"name": n, "from": n[0], "to": n[1], "section": "beam", **keys} for n, keys in members.items()],
        **rest,
    }


def span(length, supports, *loads, **keys):
    """One member AB along X, with `loads` on it in the case L."""
    member_loads = [{"members": "AB", **load} for load in loads]
    joints = {"A": [0, 0, 0], "B": [length, 0, 0]}
    return frame(joints, {"AB": keys}, supports=dict(zip("AB", supports)), loads={"L": {"member_loads": member_loads}})


def at_joints(*loads):
    return {"L": {"joint_loads": list(loads)}}


def walls(stories, *items, **rest):
    """The walls of CSI's ETABS verification Example 15: kip and in, stories of 120, and 100 kip in X at the roof."""
    return {
        "units": "kip, in",
        "materials": {"concrete": {"E": 3000, "nu": 0.2}},
        "sections": {
            "wall": {"material": "concrete", "thickness": 12},
            "beam": {"material": "concrete", "shape": "rectangle", "depth": 40, "width": 12},
        },
        "stories": [{"names": f"L1..L{stories}", "height": 120}],
        "walls": [{"section": "wall", **item} for item in items],
        "floors": [{"center": [0, 0]}],
        "loads": {"L": {"story_forces": [{"stories": f"L{stories}", "FX": 100}]}},
        **rest,
    }


def roof(results, column="UX"):
    return results.table("diaphragm_center_of_mass_displacements")[column][0]

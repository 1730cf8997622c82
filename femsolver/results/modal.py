"""Tables of mass and modes."""

import numpy as np

from femsolver.arrays import Floats, Ints
from femsolver.model.objects import FREEDOMS
from femsolver.results.floors import IN_PLAN, PLAN_MOTIONS, floor_keys, listed_floors
from femsolver.results.joints import joint_keys, listed_joints
from femsolver.results.request import MOTIONS, Request, components
from femsolver.tables import Column, measured, text
from femsolver.units import GRAVITY, Dimension
from femsolver.units.dimensions import FORCE, FREQUENCY, LENGTH, MASS, NUMBER, TIME


def mass_summary(request: Request) -> list[Column]:
    """By source, then the total, then what is free to move in each direction that has mass."""
    mesh = request.mesh
    rows = {**mesh.mass.by_source, "total": sum(mesh.mass.by_source.values())}
    has_mass = mesh.mass.at_joints[:, :3].sum(axis=0) > 0
    rows |= {
        f"free in {axis}": free for axis, free, has in zip("XYZ", request.solution.modes.free_mass, has_mass) if has
    }
    mass = np.array(list(rows.values()))
    return [text("Source", rows), measured("Mass", mass, MASS), measured("Weight", mass * GRAVITY, FORCE)]


def modal_participating_mass_ratios(request: Request) -> list[Column]:
    modes = request.solution.modes
    return [
        *_periods(request),
        *components(FREEDOMS, modes.ratios, (NUMBER,) * 6),
        *components([f"Sum{name}" for name in FREEDOMS], modes.ratios.cumsum(axis=0), (NUMBER,) * 6),
    ]


def modal_periods_and_frequencies(request: Request) -> list[Column]:
    frequencies = 1 / request.solution.modes.periods
    return [
        *_periods(request),
        measured("Frequency", frequencies, FREQUENCY),
        measured("CircFreq", 2 * np.pi * frequencies, Dimension(time=-1, angle=1)),
        measured("Eigenvalue", (2 * np.pi * frequencies) ** 2, Dimension(time=-2, angle=2)),
    ]


def mode_shapes(request: Request) -> list[Column]:
    joints = listed_joints(request.mesh)
    keys = _for_each_mode(request, joint_keys(request.mesh, joints))
    return [*keys, *components(FREEDOMS, _shapes(request, joints), MOTIONS)]


def diaphragm_mode_shapes(request: Request) -> list[Column]:
    floors = listed_floors(request.mesh)
    shapes = _shapes(request, request.mesh.masters[floors])[..., IN_PLAN]
    keys = _for_each_mode(request, floor_keys(request.mesh, floors))
    return [*keys, *components(PLAN_MOTIONS[0], shapes, PLAN_MOTIONS[1])]


def _periods(request: Request) -> list[Column]:
    periods = request.solution.modes.periods
    return [Column("Mode", np.arange(1, len(periods) + 1)), measured("Period", periods, TIME)]


def _for_each_mode(request: Request, keys: list[Column]) -> list[Column]:
    count = len(request.solution.modes.periods)
    numbers = Column("Mode", np.repeat(np.arange(1, count + 1), len(keys[0].values)))
    return [numbers, *(key._replace(values=np.tile(key.values, count)) for key in keys)]


def _shapes(request: Request, joints: Ints) -> Floats:
    """(modes, joints, 6), scaled so that the modal mass is 1 in the table's own units."""
    scale = np.sqrt(request.units.scale(MASS)) * request.units.scale(LENGTH)
    return request.solution.modes.shapes[joints].transpose(2, 0, 1) * scale

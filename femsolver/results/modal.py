"""Tables of mass, modes, spectra and buckling."""

import numpy as np

from femsolver.arrays import Floats, Ints
from femsolver.mesh.diaphragms import IN_PLAN
from femsolver.model.objects import FREEDOMS
from femsolver.results.floors import PLAN_MOTIONS, floor_keys, listed_floors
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
    keys = _for_each_mode(len(request.solution.modes.periods), joint_keys(request.mesh, joints))
    return [*keys, *components(FREEDOMS, _shapes(request, joints), MOTIONS)]


def diaphragm_mode_shapes(request: Request) -> list[Column]:
    floors = listed_floors(request.mesh)
    shapes = _shapes(request, request.mesh.masters[floors])[..., IN_PLAN]
    keys = _for_each_mode(len(request.solution.modes.periods), floor_keys(request.mesh, floors))
    return [*keys, *components(PLAN_MOTIONS[0], shapes, PLAN_MOTIONS[1])]


def spectrum_summary(request: Request) -> list[Column]:
    """Each direction of each spectrum: the mass that its modes hold, and its base shear before and after scaling."""
    rows = [
        (one, k) for one in request.solution.spectra if one.case.name in request.names for k in range(len(one.shears))
    ]
    return [
        text("Output Case", (one.case.name for one, _ in rows)),
        text("Direction", (one.case.excitations[k].name for one, k in rows)),
        measured("Mass Ratio", [one.mass_ratios[k].sum() for one, k in rows], NUMBER),
        measured("Unscaled Shear", [one.shears[k] for one, k in rows], FORCE),
        measured("Scale", [one.scale for one, _ in rows], NUMBER),
        measured("Base Shear", [one.scale * one.shears[k] for one, k in rows], FORCE),
    ]


def spectrum_modes(request: Request) -> list[Column]:
    """What each mode adds to each direction of each spectrum, before scaling to a base shear."""
    rows = [
        (one, k) for one in request.solution.spectra if one.case.name in request.names for k in range(len(one.shears))
    ]
    count = len(request.solution.modes.periods)
    return [
        text("Output Case", (one.case.name for one, _ in rows for _ in range(count))),
        text("Direction", (one.case.excitations[k].name for one, k in rows for _ in range(count))),
        *(column._replace(values=np.tile(column.values, len(rows))) for column in _periods(request)),
        measured("Sa", [one.accelerations[k] / GRAVITY for one, k in rows], NUMBER),
        measured("Mass Ratio", [one.mass_ratios[k] for one, k in rows], NUMBER),
    ]


def buckling_factors(request: Request) -> list[Column]:
    buckled = request.solution.buckled
    factors, where = (buckled.factors, buckled.where) if buckled else (np.zeros(0), [])
    return [Column("Mode", np.arange(1, len(where) + 1)), measured("Factor", factors, NUMBER), text("Where", where)]


def buckling_shapes(request: Request) -> list[Column]:
    """The largest translation, which may be between a member's ends, is 1 in the table's units."""
    joints, buckled = listed_joints(request.mesh), request.solution.buckled
    shapes = buckled.shapes[joints].transpose(2, 0, 1) if buckled else np.zeros((0, len(joints), 6))
    keys = _for_each_mode(len(shapes), joint_keys(request.mesh, joints))
    return [*keys, *components(FREEDOMS, shapes * request.units.scale(LENGTH), MOTIONS)]


def _periods(request: Request) -> list[Column]:
    periods = request.solution.modes.periods
    return [Column("Mode", np.arange(1, len(periods) + 1)), measured("Period", periods, TIME)]


def _for_each_mode(count: int, keys: list[Column]) -> list[Column]:
    numbers = Column("Mode", np.repeat(np.arange(1, count + 1), len(keys[0].values)))
    return [numbers, *(key._replace(values=np.tile(key.values, count)) for key in keys)]


def _shapes(request: Request, joints: Ints) -> Floats:
    """(modes, joints, 6), scaled so that the modal mass is 1 in the table's own units."""
    scale = np.sqrt(request.units.scale(MASS)) * request.units.scale(LENGTH)
    return request.solution.modes.shapes[joints].transpose(2, 0, 1) * scale

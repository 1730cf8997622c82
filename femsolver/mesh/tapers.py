"""Tapered members, as many short prismatic elements."""

import numpy as np

from femsolver.arrays import Floats
from femsolver.model.objects import Member, title

DIVISIONS = 32
_SAMPLES = 8


def tapered_profiles(member: Member, ends: Floats, length: float) -> Floats:
    """A, I33, I22, J, As2 and As3 with the flexibility of each stretch between `ends` (k, 2), and then its mean area.

    The taper runs from 0 to `length`, and the member keeps its end sections beyond.
    """
    parts = member.section.taper
    fixed, shares = np.array([part[2:4] for part in parts]).T
    if fixed.sum() > length * (1 + 1e-6) and not shares.any():
        fixed *= length / fixed.sum()
    if fixed.sum() > length * (1 + 1e-6):
        raise member.source.error(f"the fixed lengths of its taper are longer than {title(member)}.")
    shares = shares if shares.any() else fixed
    lengths = fixed + shares / shares.sum() * max(length - fixed.sum(), 0)
    at = np.clip(ends[:, :1] + np.diff(ends) * (np.arange(_SAMPLES) + 0.5) / _SAMPLES, 0, length)
    part = np.minimum(np.searchsorted(lengths.cumsum(), at), len(parts) - 1)
    along = np.clip((at - (lengths.cumsum() - lengths)[part]) / np.maximum(lengths[part], 1e-300), 0, 1)[..., None]
    powers = np.array([(1, *one.powers, 1, 1, 1) for one in parts])[part]
    at_ends = np.array([(one.start[:6], one.end[:6]) for one in parts]).swapaxes(0, 1)
    first, last = (own[part] ** (1 / powers) for own in at_ends)
    values = (first + along * (last - first)) ** powers
    flexibility = (1 / np.where(values > 0, values, 1e-300)).mean(axis=1)
    return np.column_stack([(values.min(axis=1) > 0) / flexibility, values[..., 0].mean(axis=1)])

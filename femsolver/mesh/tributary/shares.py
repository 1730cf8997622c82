"""Adding up the many small loads on each carrier into a few pieces."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from femsolver.arrays import Floats, Ints, expand
from femsolver.mesh.tributary.plan import ROUNDING

Ramp = tuple[float, float, float, float]  # from and to (m along a carrier), and the widths there
NOTHING = 1e-13  # m²


class Shares(NamedTuple):
    """Where a floor's area goes. A carrier's spread pieces do not overlap."""

    carrier: Ints  # (k,) place in the carriers
    extent: Floats  # (k, 2) from and to, as fractions of the carrier from its first point; equal for a point load
    width: Floats  # (k, 2) tributary width (m) at from and at to, linear between; for a point load, its area twice
    post: Ints  # (p,) place in the posts
    post_area: Floats  # (p,) m²


def gather(spread: Floats, lumps: Floats, lengths: Floats, tolerance: float) -> tuple[Ints, Floats, Floats]:
    """Carrier, extent and width, as in Shares.

    `spread` has rows (n, 5) of carrier, from, to and two widths, which count as negative where `to` is before `from`.
    `lumps` has rows (k, 3) of carrier, place and area.
    """
    summed, crumbs = _summed(spread, lengths)
    ramps: dict[float, list[Ramp]] = defaultdict(list)
    for carrier, start, end, first, last in summed.tolist():
        _append(ramps[carrier], (start, end, first, last), tolerance)
    points: dict[float, dict[float, float]] = defaultdict(lambda: defaultdict(float))
    for carrier, place, area in lumps.tolist() + crumbs.tolist():
        points[carrier][place] += area
    rows = [
        (carrier, *piece)
        for carrier in sorted({*ramps, *points})
        for piece in _pieces(ramps[carrier], points[carrier], tolerance)
    ]
    table = np.array(rows).reshape(-1, 5)
    carriers = table[:, 0].astype(np.int64)
    return carriers, np.clip(table[:, 1:3] / lengths[carriers, None], 0, 1), table[:, 3:]


def _summed(spread: Floats, lengths: Floats) -> tuple[Floats, Floats]:
    """The sum of the rows as rows that do not overlap, in order; and as lumps, what is too short or thin for that."""
    if not len(spread):
        return spread, np.empty((0, 3))
    backwards = spread[:, 2:3] < spread[:, 1:2]
    spread = np.where(backwards, spread[:, [0, 2, 1, 4, 3]] * [1, 1, 1, -1, -1], spread)
    carrier = np.repeat(spread[:, 0].astype(np.int64), 2)
    place = np.minimum(np.maximum(spread[:, 1:3].ravel(), 0), lengths[carrier])
    order = np.lexsort((place, carrier))
    carrier, place = carrier[order], place[order]
    new = np.ones(len(order), dtype=bool)
    new[1:] = (carrier[1:] != carrier[:-1]) | (place[1:] - place[:-1] > ROUNDING)
    station = np.empty(len(order), dtype=np.int64)
    station[order] = np.cumsum(new) - 1
    first, last, carrier, place = station[::2], station[1::2], carrier[new], place[new]

    drawn, snapped, short = spread[:, 2] - spread[:, 1], place[last] - place[first], first == last
    crumbs = np.bincount(first, short * drawn * (spread[:, 3] + spread[:, 4]) / 2, len(place))
    row, step = expand(last - first)
    interval = first[row] + step
    width = spread[row, 3:] * (drawn[row] / snapped[row])[:, None]
    slope = (width[:, 1] - width[:, 0]) / snapped[row]
    left, right = (
        np.bincount(interval, width[:, 0] + slope * (place[interval + side] - place[first[row]]), len(place))[:-1]
        for side in (0, 1)
    )
    thin = left + right <= ROUNDING
    crumbs[:-1] += thin * (left + right) / 2 * (place[1:] - place[:-1])
    summed = np.column_stack([carrier[:-1], place[:-1], place[1:], left, right])
    return summed[~thin], np.column_stack([carrier, place, crumbs])[crumbs != 0]


def _append(ramps: list[Ramp], ramp: Ramp, tolerance: float) -> None:
    """Add a ramp, as one with the last (of the same area and centroid) if that changes nothing beyond the tolerance."""
    if ramps and ramp[0] == ramps[-1][1]:
        (start, joint, a, b), (_, end, c, d) = ramps[-1], ramp
        part = (joint - start) / (end - start)
        rest = 1 - part
        mean = (part * (a + b) + rest * (c + d)) / 2
        moment = (part**2 * (a + 2 * b) + rest**2 * (c + 2 * d)) / 6 + part * rest * (c + d) / 2
        first, last = 4 * mean - 6 * moment, 6 * moment - 2 * mean
        between = first + part * (last - first)
        straight = max(abs(first - a), abs(between - b), abs(between - c), abs(last - d)) <= tolerance
        if straight or min(joint - start, end - joint) <= tolerance:
            ramps[-1] = (start, end, first, last)
            return
    ramps.append(ramp)


def _pieces(ramps: list[Ramp], points: dict[float, float], tolerance: float) -> list[Ramp]:
    """One carrier's pieces in order. A point load smaller than a tolerance's length of its largest ramp joins that."""
    if ramps and points:
        start, end, first, last = largest = max(ramps, key=lambda one: (one[1] - one[0]) * (one[2] + one[3]))
        small = [place for place, area in points.items() if area <= min(tolerance, end - start) * (first + last) / 2]
        extra = sum(points.pop(place) for place in small) / (end - start)
        ramps[ramps.index(largest)] = (start, end, first + extra, last + extra)
    pieces = [_positive(ramp) for ramp in ramps if ramp[2] + ramp[3] > 0]
    return sorted(pieces + [(place, place, area, area) for place, area in points.items() if area > NOTHING])


def _positive(ramp: Ramp) -> Ramp:
    """The ramp, or if it dips below zero the shorter triangle of the same area and centroid."""
    start, end, first, last = ramp
    if min(first, last) >= 0:
        return ramp
    total = first + last
    part = max(1 + min(first, last) / total, 1e-3)  # never so short that it reads as a point load
    if first < 0:
        return end - part * (end - start), end, 0, total / part
    return start, start + part * (end - start), total / part, 0

"""Shape-function gradients of quadrilaterals and triangles, at four integration points and then the centre.

A triangle has three integration points, corners and edges; its fourth of each is zero. Edge k runs from corner k on.
"""

from typing import NamedTuple

import numpy as np

from femsolver.arrays import Bools, Floats, Ints


class Interpolation(NamedTuple):
    corners: Ints  # (n,): 3 or 4
    weight: Floats  # (n, 4): the area of each integration point
    corner: Floats  # (n, 5, 2, 4): gradients of the linear or bilinear functions
    midside: Floats  # (n, 5, 2, 4): gradients of the quadratic functions that are 1 at the middle of one edge
    bubble: Floats  # (n, 5, 2): gradient of (1 - xi^2)(1 - eta^2)
    tangential: Floats  # (n, 5, 2, 4): vector fields whose integral along one edge is 1, and along the others 0
    edge: Floats  # (n, 4, 2)


def _quadrilateral() -> tuple[Floats, Floats]:
    """Weights, and the 13 natural gradients (5, 2, 13) in the order of Interpolation's fields."""
    g = 1 / np.sqrt(3)
    rows = []
    for x, y in ((-g, -g), (g, -g), (g, g), (-g, g), (0, 0)):
        corner = np.array([[y - 1, 1 - y, 1 + y, -1 - y], [x - 1, -1 - x, 1 + x, 1 - x]]) / 4
        midside = [
            [-x * (1 - y), (1 - y * y) / 2, -x * (1 + y), (y * y - 1) / 2],
            [(x * x - 1) / 2, -y * (1 + x), (1 - x * x) / 2, -y * (1 - x)],
        ]
        bubble = [[-2 * x * (1 - y * y)], [-2 * y * (1 - x * x)]]
        tangential = np.array([[1 - y, 0, -1 - y, 0], [0, 1 + x, 0, x - 1]]) / 4
        rows.append(np.hstack([corner, midside, bubble, tangential]))
    return np.ones(4), np.array(rows)


def _triangle() -> tuple[Floats, Floats]:
    gradient = np.array([[-1.0, 1.0, 0.0], [-1.0, 0.0, 1.0]])
    following, unused = np.roll(gradient, -1, axis=1), np.zeros((2, 1))
    rows = []
    for areal in (*(np.eye(3) / 2 + 1 / 6), *np.full((2, 3), 1 / 3)):
        ahead, behind = areal * following, np.roll(areal, -1) * gradient
        rows.append(np.hstack([gradient, unused, 4 * (ahead + behind), unused, unused, ahead - behind, unused]))
    return np.array([1, 1, 1, 0]) / 6, np.array(rows)


def interpolate(xy: Floats, triangle: Bools) -> Interpolation:
    """For corners `xy` (n, 4, 2), counter-clockwise in each element's own plane."""
    weights, natural = (np.array(pair)[triangle.astype(int)] for pair in zip(_quadrilateral(), _triangle()))
    jacobian = natural[..., :4] @ xy[:, None]
    (a, b), (c, d) = jacobian.transpose(2, 3, 0, 1)
    determinant = a * d - b * c
    gradients = (np.array([[d, -b], [-c, a]]) / determinant).transpose(2, 3, 0, 1) @ natural
    following = np.where(triangle[:, None, None], xy[:, [1, 2, 0, 3]], xy[:, [1, 2, 3, 0]])
    fields = (
        weights * determinant[:, :4],
        gradients[..., :4],
        gradients[..., 4:8],
        gradients[..., 8],
        gradients[..., 9:],
    )
    return Interpolation(np.where(triangle, 3, 4), *map(np.ascontiguousarray, (*fields, following - xy)))

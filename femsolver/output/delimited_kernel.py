"""Rows of CSV as bytes, for long tables: the same text as "%.10g" gives, many times faster."""

import numpy as np
from numba import njit

from femsolver.arrays import Array, Floats, Ints

_WIDEST = 18  # bytes of one number and its comma
_POWERS = 10.0 ** np.arange(-150, 171)
_COMMA, _NEWLINE, _MINUS, _PLUS, _POINT, _ZERO, _E = b",\n-+.0e"


def encode_rows(cells: Floats, is_text: Array, labels: list[bytes]) -> bytes:
    """`cells` (rows, columns) holds finite numbers or NaN for a blank; in text columns, places in `labels`."""
    ends = np.cumsum([0, *map(len, labels)])
    pool = np.frombuffer(b"".join(labels), dtype=np.uint8)
    size = cells.size * _WIDEST + np.diff(ends)[cells[:, is_text].astype(np.int64)].sum()
    out = np.empty(size, dtype=np.uint8)
    return out[: _rows(cells, is_text, pool, ends, out)].tobytes()


@njit(cache=True, inline="always", error_model="numpy")
def _number(value: float, out: Array, at: int) -> int:
    if value < 0:
        out[at], at, value = _MINUS, at + 1, -value
    exponent = int(np.floor(np.log10(value))) if value > 0 else 0
    half = (9 - exponent) // 2
    digits = int(np.rint(value * _POWERS[150 + half] * _POWERS[159 - exponent - half]))
    if digits >= 10**10:
        digits, exponent = 10**9, exponent + 1
    count, rest, ten = 10, np.uint64(digits), np.uint64(10)  # unsigned, for a fast division
    plain = -4 <= exponent < 10
    before_point = exponent + 1 if plain else 1
    while count > max(before_point, 1) and rest % ten == 0:
        rest, count = rest // ten, count - 1
    if before_point < 1:
        count, before_point = count + 1 - before_point, 1  # leading zeros
    end = at + count + (count > before_point)
    out[at + before_point] = _POINT
    for place in range(count - 1, -1, -1):
        out[np.uint64(at + place + (place >= before_point))], rest = np.uint64(_ZERO) + rest % ten, rest // ten
    if plain:
        return end
    out[end], out[end + 1], exponent = _E, _MINUS if exponent < 0 else _PLUS, abs(exponent)
    last = end + (4 if exponent > 99 else 3)
    for place in range(last, end + 1, -1):
        out[place], exponent = _ZERO + exponent % 10, exponent // 10
    return last + 1


@njit(cache=True, error_model="numpy")
def _rows(cells: Floats, is_text: Array, pool: Array, ends: Ints, out: Array) -> int:
    at = 0
    for row in range(len(cells)):
        for column in range(len(is_text)):
            value = cells[row, column]
            if is_text[column]:
                for place in range(ends[int(value)], ends[int(value) + 1]):
                    out[at], at = pool[place], at + 1
            elif not np.isnan(value):
                at = _number(value if abs(value) > 1e-300 else 0.0, out, at)
            out[at], at = _COMMA, at + 1
        out[at - 1] = _NEWLINE
    return at

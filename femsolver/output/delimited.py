"""A table as CSV: one header row with units in brackets, ten significant digits, and a blank where undefined."""

import codecs
import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from femsolver.tables import Column, Table, columns_of

_ROWS_AT_ONCE = 10_000
_NUMERIC_LABEL = re.compile(r"-[0-9.]+(,-?[0-9.]+)*(:-?[0-9.]+(,-?[0-9.]+)*)*(/[0-9]+)?")


def csv_text(table: Table) -> Iterator[str]:
    """The text in pieces, so that a long table is never held whole."""
    columns = columns_of(table)
    yield ",".join(_quoted(column.heading) for column in columns) + "\n"
    for first in range(0, len(table), _ROWS_AT_ONCE):
        formats, cells = zip(*(_cells(column, slice(first, first + _ROWS_AT_ONCE)) for column in columns))
        yield "".join(map((",".join(formats) + "\n").__mod__, zip(*cells)))


def csv_bytes(table: Table) -> Iterator[bytes]:
    """UTF-8, marked as such only where a name needs it: Excel otherwise assumes the system's code page."""
    if not all("".join(set(column.values.tolist())).isascii() for column in columns_of(table) if column.is_text):
        yield codecs.BOM_UTF8
    yield from (piece.encode(errors="replace") for piece in csv_text(table))


def as_text(label: str) -> str:
    """Stop a spreadsheet from running a name as a formula. A plan point such as -120,36 can run nothing."""
    starts_formula = label.lstrip().startswith(("=", "+", "-", "@")) or label.startswith(("\t", "\r"))
    return f"'{label}" if starts_formula and not _NUMERIC_LABEL.fullmatch(label) else label


def _quoted(label: str) -> str:
    label = as_text(label)
    return '"' + label.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', label) else label


def _cells(column: Column, rows: slice) -> tuple[str, list[Any]]:
    values = column.values[rows].tolist()
    if column.is_text:
        return "%s", list(map({label: _quoted(label) for label in set(values)}.__getitem__, values))
    if np.isfinite(column.values[rows]).all():
        return "%.10g", values
    return "%s", ["" if value != value else f"{value:.10g}" for value in values]

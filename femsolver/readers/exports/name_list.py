"""A file that maps an export's names to the model's."""

import csv
from pathlib import Path

from femsolver.errors import Source
from femsolver.readers.text import read_text

_SEPARATORS = "\t=;,"


def read_name_list(path: Path) -> tuple[list[tuple[str, str]], list[str]]:
    """The pairs, and any warnings. A line is `Story1 = L2`, or two cells from a spreadsheet; `#` starts a remark."""
    content, warnings = read_text(path)
    pairs = []
    for line, entry in enumerate(content.splitlines(), 1):
        if not entry.strip(f"{_SEPARATORS} ") or entry.lstrip().startswith("#"):
            continue
        separator = next((mark for mark in _SEPARATORS if mark in entry.strip()), "=")
        try:
            cells = next(csv.reader([entry.strip()], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            cells = []
        names = [cell.strip() for cell in cells if cell.strip()]
        if len(names) != 2:
            raise Source(str(path), line).error("write the export's name and then the model's, like Story1 = L2.")
        pairs.append((names[0], names[1]))
    return pairs, warnings

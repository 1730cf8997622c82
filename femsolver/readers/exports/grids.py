"""A workbook or a text file as grids of cells."""

import csv
import io
import re
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from femsolver.errors import Source
from femsolver.readers.text import read_bytes, read_text

Cell = str | float
Row = tuple[int, list[Cell]]  # the line or row number, and the cells

_ZIP, _OLD_WORKBOOK = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LARGEST_UNPACKED = 1_000_000_000
_MOST_CELLS = 30_000_000
_SEPARATORS = "\t;,|"
_LINES_TO_SNIFF = 200


class Grid(NamedTuple):
    """One sheet, or one text file, without its blank rows."""

    file: str
    sheet: str
    rows: list[Row]
    separator: str = ""

    def at(self, line: int) -> Source:
        return Source(self.file, 0, f"sheet '{self.sheet}', row {line}") if self.sheet else Source(self.file, line)


def read_grids(path: Path, is_heading: Callable[[str], bool]) -> tuple[list[Grid], list[str]]:
    """The grids, and any warnings. The content tells a workbook from text; the name does not."""
    content = read_bytes(path)
    if content.startswith((_ZIP, _OLD_WORKBOOK)):
        return _sheets(content, str(path)), []
    if content[4:19] in (b"Standard Jet DB", b"Standard ACE DB"):
        raise Source(str(path)).error("is an Access database. Export its tables to Excel, or paste them as text.")
    text, warnings = read_text(path)
    return [text_grid(text, str(path), is_heading)], warnings


def text_grid(text: str, file: str, is_heading: Callable[[str], bool]) -> Grid:
    """Split at the separator that brings out the most known headings."""
    if "\0" in text:
        raise Source(file).error("is neither a workbook nor text. Export the tables from ETABS to Excel.")
    lines = re.split(r"\r\n|\r|\n", text, maxsplit=_LINES_TO_SNIFF)[:_LINES_TO_SNIFF]

    def evidence(separator: str) -> tuple[int, int]:
        rows = [line[:5000].split(separator) for line in lines]
        return max(sum(is_heading(cell.strip('" ')) for cell in row) for row in rows), sum(map(len, rows))

    separator = max(_SEPARATORS, key=evidence)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    line = 1
    try:
        for cells in reader:
            if any("\n" in cell and separator in cell for cell in cells):
                raise Source(file, line).error("a quotation mark is not closed, so the rows after it cannot be read.")
            rows.append((line, [cell.strip() for cell in cells]))
            line = reader.line_num + 1
    except csv.Error as error:
        raise Source(file, line).error(f"cannot be split into cells: {error}.") from None
    return Grid(file, "", [row for row in rows if any(row[1])], separator)


def _sheets(content: bytes, file: str) -> list[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook

    grids, cells = [], 0
    try:
        if content.startswith(_ZIP):
            _check_size(content, file)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name in workbook.sheet_names:
            sheet = workbook.get_sheet_by_name(name)
            cells += sheet.height * sheet.width
            if cells > _MOST_CELLS:
                raise Source(file).error(f"has more than the limit of {_MOST_CELLS:,} cells. Export fewer tables.")
            first = sheet.start[0] + 1 if sheet.start else 1
            rows = enumerate(([_cell(value) for value in row] for row in sheet.to_python()), first)
            grids.append(Grid(file, name, [row for row in rows if any(cell != "" for cell in row[1])]))
    except (CalamineError, zipfile.BadZipFile, NotImplementedError) as error:
        raise Source(file).error(f"cannot be read as a workbook ({error}). Is it cut off, or protected?") from None
    return grids


def _check_size(content: bytes, file: str) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > _LARGEST_UNPACKED:
            raise Source(file).error(f"unpacks to more than the limit of {_LARGEST_UNPACKED // 10**6} MB.")


def _cell(value: object) -> Cell:
    if isinstance(value, float | int) and not isinstance(value, bool):
        return float(value)
    return str(value).strip()

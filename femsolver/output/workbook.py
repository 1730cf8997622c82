"""Tables as an xlsx workbook, one sheet each. Text is always stored as text, so no name can become a formula."""

import io
import math
from collections.abc import Iterator, Sequence
from typing import Any

from femsolver.tables import Column, Table, columns_of

_MOST_ROWS = 1_048_575  # below the headings, on one of Excel's sheets
_WIDEST = 60


def workbook_bytes(tables: Sequence[Table]) -> Iterator[bytes]:
    """A table that is too long for a sheet continues on `name 2`, `name 3` and so on."""
    import xlsxwriter  # type: ignore[import-untyped]

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True, "use_zip64": True}) as workbook:
        bold = workbook.add_format({"bold": True})
        for table in tables:
            for page, first in enumerate(range(0, max(len(table), 1), _MOST_ROWS), 1):
                suffix = f" {page}" if first else ""
                columns = [c._replace(values=c.values[first : first + _MOST_ROWS]) for c in columns_of(table)]
                _fill(workbook.add_worksheet(table.name[: 31 - len(suffix)] + suffix), columns, bold)
    yield content.getvalue()


def _fill(sheet: Any, columns: list[Column], bold: Any) -> None:
    for place, column in enumerate(columns):
        longest = max(map(len, column.values[:1000]), default=0) if column.is_text else 11
        sheet.set_column(place, place, min(max(longest, len(column.heading) + 2) + 1, _WIDEST))
        _write_text(sheet, 0, place, column.heading, bold)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(columns[0].values), len(columns) - 1)
    for row, cells in enumerate(zip(*(column.values.tolist() for column in columns)), 1):
        for place, cell in enumerate(cells):
            if not isinstance(cell, str):
                if math.isfinite(cell):
                    sheet.write_number(row, place, cell)
            elif cell:
                _write_text(sheet, row, place, cell)


def _write_text(sheet: Any, row: int, place: int, cell: str, style: Any = None) -> None:
    if cell.startswith("<r>") and cell.endswith("</r>"):  # XlsxWriter would copy it into the file as markup
        cell += " "
    sheet.write_string(row, place, cell, style)

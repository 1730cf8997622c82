"""One or several tables as one text, in each of the formats of `--format`."""

import json
from collections.abc import Iterator, Sequence

from femsolver.output.delimited import csv_text
from femsolver.output.terminal import render
from femsolver.tables import Table


def formatted(tables: Sequence[Table], form: str) -> Iterator[str]:
    """Several tables as text or CSV each stand under their name. JSON is one object, by table name."""
    if form == "json":
        yield json.dumps({table.name: _as_json(table) for table in tables}, allow_nan=False) + "\n"
        return
    for place, table in enumerate(tables):
        if len(tables) > 1:
            yield "\n" * (place > 0) + f"TABLE: {table.name}\n"
        yield from csv_text(table) if form == "csv" else [render(table) + "\n"]


def _as_json(table: Table) -> dict[str, object]:
    rows = [[None if cell != cell else cell for cell in row] for row in table.rows]
    return {"columns": table.columns, "units": table.units, "rows": rows}

"""Our figures for the cases whose model files are not part of the project."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from femsolver.errors import InputError
from femsolver.studies.comparison.reference import Figure
from validation.harness.cases import Reference

RECORD = Path(__file__).with_name("recorded.json")


def recall(reference: Reference) -> list[Figure]:
    """Raises InputError if these very rows, target and model were never recorded."""
    stored = json.loads(RECORD.read_text(encoding="utf-8")) if RECORD.exists() else {}
    if _digest(reference) not in stored:
        raise InputError("these figures are not recorded. Run `python -m validation --etabs FOLDER`.")
    return [Figure(*row) for row in stored[_digest(reference)]]


def record(found: Iterable[tuple[Reference, list[Figure]]]) -> None:
    """Replaces the record, with one line for each set of figures."""
    stored = {_digest(reference): [[_rounded(x) for x in row] for row in figures] for reference, figures in found}
    lines = (f'"{key}":{json.dumps(rows, separators=(",", ":"))}' for key, rows in stored.items())
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8", newline="\n")


def _digest(reference: Reference) -> str:
    asked = tuple(reference.variant), reference.table, reference.rows, reference.target, reference.magnitudes
    return hashlib.sha256(json.dumps(asked).encode()).hexdigest()[:12]


def _rounded(value: Any) -> Any:
    """The last bits of arithmetic would change the file on every run."""
    return float(f"{value:.9g}") if isinstance(value, float) else value

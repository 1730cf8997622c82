"""Figures as the page prints them: coarsely enough that the last bits of arithmetic never show."""

import csv
from collections.abc import Iterable
from decimal import Decimal, InvalidOperation

from femsolver.studies.comparison.reference import Figure
from validation.harness.cases import Reference
from validation.harness.run import Finding

AS_PRINTED = "none"
_MOST_DIGITS = 8
_LEAST_PERCENT = 0.001


def printed(figure: Figure, reference: Reference) -> tuple[str, str]:
    """The source's figure as it was typed, and ours with one more digit."""
    theirs = _as_typed(figure, reference)
    last = int(theirs.as_tuple().exponent) - 1
    ours = Decimal(figure.ours)
    if not theirs:
        return "0", "0" if figure.to_digits else f"{figure.ours:.3g}"
    last = max(last, ours.adjusted() + 1 - _MOST_DIGITS)
    return _plain(theirs), _plain(ours.quantize(Decimal(1).scaleb(last)) + 0)


def difference(figure: Figure, reference: Reference) -> str:
    if _agrees(figure):
        return AS_PRINTED
    if _is_absolute(reference):
        return _amount(figure.difference, figure.unit, "+")
    return _percent(-figure.relative if figure.reference < 0 else figure.relative, "+")


def worst(findings: Iterable[Finding]) -> str:
    """The largest relative difference, then the largest in each unit where the target is an amount."""
    relative: list[float] = []
    amounts: dict[str, float] = {}
    for finding in findings:
        for figure in (figure for figure in finding.figures if not _agrees(figure)):
            if _is_absolute(finding.reference):
                amounts[figure.unit] = max(amounts.get(figure.unit, 0), abs(figure.difference))
            else:
                relative.append(abs(figure.relative))
    parts = [_percent(max(relative))] if relative else []
    return "; ".join(parts + [_amount(size, unit) for unit, size in amounts.items()]) or AS_PRINTED


def _agrees(figure: Figure) -> bool:
    return figure.to_digits and figure.within


def _is_absolute(reference: Reference) -> bool:
    return not reference.target.endswith("%") and reference.target.casefold() != "digits"


def _percent(fraction: float, sign: str = "") -> str:
    return f"< {_LEAST_PERCENT} %" if 100 * abs(fraction) < _LEAST_PERCENT else _amount(100 * fraction, "%", sign)


def _amount(value: float, unit: str, sign: str = "") -> str:
    rounded = Decimal(f"{value:.0f}" if abs(value) >= 10 else f"{value:.1e}")
    return f"{rounded:{sign}f} {unit}".strip()


def _plain(number: Decimal) -> str:
    return f"{number:e}" if number and number.adjusted() < -5 else f"{number:f}"


def _as_typed(figure: Figure, reference: Reference) -> Decimal:
    """Trailing zeros say how precise a figure is, and a float has lost them."""
    value = Decimal(f"{figure.reference:.12g}")
    for cell in reversed(next(csv.reader(reference.rows.splitlines()[figure.line - 1 : figure.line]), [])):
        try:
            if abs(Decimal(cell)) == abs(value):
                return Decimal(cell).copy_sign(value)
        except InvalidOperation:
            continue
    return value

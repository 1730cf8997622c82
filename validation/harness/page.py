"""docs/validation.md."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar

from femsolver.studies.comparison.reference import Figure
from validation.harness import numbers
from validation.harness.cases import ORIGINS, ROOT, Reference
from validation.harness.run import Finding, Outcome
from validation.survey import RECORD as SURVEY

T = TypeVar("T")
K = TypeVar("K")
PAGE = ROOT / "docs" / "validation.md"
_TEXT = Path(__file__).with_name("page.md")
_FIGURE_HEADINGS = ("Figures", "Variant", "Where", "Result", "Reference", "Ours", "Difference")
_MOST_UNFOLDED = 8


def page(outcomes: Sequence[Outcome]) -> str:
    text = _TEXT.read_text(encoding="utf-8").replace("<!-- survey -->", SURVEY.read_text(encoding="utf-8").strip())
    return text.replace("<!-- totals -->", totals(outcomes)).replace("<!-- cases -->", sections(outcomes))


def sections(outcomes: Sequence[Outcome]) -> str:
    blocks = []
    for group, own in _grouped(outcomes, lambda outcome: outcome.case.group).items():
        blocks += [f"## {group}", *(block for outcome in own for block in _case(outcome))]
    return "\n\n".join(blocks)


def totals(outcomes: Sequence[Outcome]) -> str:
    """The opening table."""
    groups = _grouped(outcomes, lambda outcome: outcome.case.group)
    rows = [[f"[{group}](#{_anchor(group)})", *_total(own)] for group, own in groups.items()]
    headings = ("Source", "Figures compared", "Within target", "Worst difference", "Calibrated, counted apart")
    return _table(headings, [*rows, ["**All**", *_total(outcomes)[:2], "", _total(outcomes)[3]]])


def _total(outcomes: Sequence[Outcome]) -> list[str]:
    findings = [finding for outcome in outcomes for finding in outcome.findings]
    checks = [finding for finding in findings if not finding.reference.calibrated]
    count, within, _ = _tally([finding for finding in findings if finding.reference.calibrated])
    return [*_tally(checks), f"{within} of {count} within target" if count != "0" else ""]


def _tally(findings: Sequence[Finding]) -> list[str]:
    figures = [figure for finding in findings for figure in finding.figures]
    return [str(len(figures)), str(sum(f.within for f in figures)), numbers.worst(findings) if figures else ""]


def _case(outcome: Outcome) -> Iterator[str]:
    case, findings = outcome
    files = dict.fromkeys(reference.variant.file for reference in case.references)
    links = ", ".join(f"[{Path(file).name}](../{file})" for file in files)
    if any(reference.variant.external for reference in case.references):
        links = ", ".join(f"`{file}`" for file in files) + " (not in the project; our figures are recorded)"
    yield f"### {case.title}"
    yield f"Source: {case.source.rstrip('.')}." + (f" Model{'s' * (len(files) > 1)}: {links}." if files else "")
    if case.notes:
        yield case.notes
    if findings:
        yield _summary(findings)
        yield from _misses(findings)
        rows = [row for finding in findings for row in _rows(finding, finding.figures)]
        yield _folded("Every figure", _table(_FIGURE_HEADINGS, rows))
    if case.inputs:
        yield _folded("Inputs", _table(("Input", "Value", "Status", "Reason"), case.inputs))
    if case.corrections:
        yield _table(("Where the source is wrong", "Reported", "Right", "Cause"), case.corrections)
    if case.not_compared:
        yield _table(("Not compared", "Reason"), case.not_compared)


def _summary(findings: Sequence[Finding]) -> str:
    def kind(finding: Finding) -> tuple[str, str, str]:
        reference = finding.reference
        return _source(reference), ORIGINS[reference.origin], reference.target.replace("%", " %").replace("  ", " ")

    rows = [[*key, *_tally(own)] for key, own in _grouped(findings, kind).items()]
    return _table(("Figures", "Origin", "Target", "Compared", "Within", "Worst difference"), rows)


def _misses(findings: Sequence[Finding]) -> Iterator[str]:
    for cause, own in _grouped((f for f in findings if f.misses), lambda finding: finding.reference.cause).items():
        rows = [row for finding in own for row in _rows(finding, finding.misses)]
        yield f"**{len(rows)} {'miss' if len(rows) == 1 else 'misses'}.** {cause or 'The cause is not known.'}"
        table = _table(_FIGURE_HEADINGS, rows)
        yield table if len(rows) <= _MOST_UNFOLDED else _folded("The misses", table)


def _rows(finding: Finding, figures: Iterable[Figure]) -> Iterator[list[str]]:
    reference = finding.reference
    for figure in figures:
        where = (f"{k.lower()} {v}" if k in ("Mode", "Station") else v for k, v in figure.keys.items())
        difference = numbers.difference(figure, reference)
        yield [
            _source(reference),
            reference.variant_name,
            ", ".join(where),
            f"{figure.column}, {figure.unit}" if figure.unit else figure.column,
            *numbers.printed(figure, reference),
            difference if figure.within else f"**{difference}, miss**",
        ]


def _source(reference: Reference) -> str:
    return f"{reference.source} (calibrated)" if reference.calibrated else reference.source


def _table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Columns that are empty throughout are left out."""
    kept = [k for k in range(len(headings)) if any(row[k] for row in rows)]
    lines = ([" ".join(row[k].split()).replace("|", "\\|") for k in kept] for row in (headings, *rows))
    first, *rest = (f"| {' | '.join(line)} |" for line in lines)
    return "\n".join([first, "|---" * len(kept) + "|", *rest])


def _folded(summary: str, content: str) -> str:
    return f"<details><summary>{summary}</summary>\n\n{content}\n\n</details>"


def _anchor(heading: str) -> str:
    return "".join(c for c in heading.lower() if c.isalnum() or c in " -_").replace(" ", "-")


def _grouped(things: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = {}
    for thing in things:
        groups.setdefault(key(thing), []).append(thing)
    return groups

"""Solve a model: print a summary or tables, and write every table as CSV."""

import argparse
from pathlib import Path

import femsolver
from femsolver.cli.shared import add_cases, add_model, add_printing, load_model, note, show

_SUMMARY = ("mass_summary", "modal_participating_mass_ratios", "base_reactions", "story_drifts")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("--out", type=Path, metavar="DIR", help="write every table as DIR/NAME.csv")
    purpose = "print this table, such as story_drifts, in place of the summary; may be repeated"
    parser.add_argument("--table", action="append", dest="tables", default=[], metavar="NAME", help=purpose)
    add_cases(parser)
    add_printing(parser)


def run(arguments: argparse.Namespace) -> int:
    from femsolver.output.folder import write_tables
    from femsolver.output.formats import formatted
    from femsolver.output.summary import summary
    from femsolver.results import check_table_name, notes_on

    names = list(dict.fromkeys(arguments.tables))
    for name in names:
        check_table_name(name)
    results = femsolver.solve(load_model(arguments))
    cases, units = arguments.cases, arguments.units
    written = write_tables(results, arguments.out, names, cases, units) if arguments.out else []
    if names or arguments.format != "table":
        show(formatted([results.table(name, cases, units) for name in names or _SUMMARY], arguments.format))
    else:
        show([summary(results, cases, units), "\n"])
    for line in notes_on(results, [*names, *written]):
        note(f"note: {line}")
    if written:
        note(f"Wrote {len(written)} tables to {arguments.out}")
    return 0

"""`python -m validation` writes docs/validation.md; with reference files as arguments, it prints their part instead."""

import argparse
import logging
import sys
from pathlib import Path

from femsolver import FemsolverError
from validation.harness.cases import ROOT, case_files
from validation.harness.page import PAGE, page, sections, totals
from validation.harness.recorded import record
from validation.harness.run import faults, run_case


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m validation", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE")
    parser.add_argument("--etabs", type=Path, metavar="FOLDER", help="solve the external models, and record them")
    arguments = parser.parse_args()
    chosen = arguments.files
    if not chosen:  # several benchmarks deflect by more than their span, and the solver says so
        logging.getLogger("femsolver").setLevel(logging.ERROR)
    try:
        outcomes = [run_case(path, arguments.etabs) for path in chosen or case_files()]
    except (FemsolverError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    found = [fault for outcome in outcomes for fault in faults(outcome)]
    external = [f for outcome in outcomes for f in outcome.findings if f.reference.variant.external]
    if arguments.etabs and not chosen and not any(finding.unmatched for finding in external):
        record((finding.reference, finding.figures) for finding in external)
    if chosen:
        print(sections(outcomes))
    else:
        PAGE.write_text(page(outcomes), encoding="utf-8", newline="\n")
        print(f"{totals(outcomes)}\n\nWrote {PAGE.relative_to(ROOT)}.")
    for fault in found:
        print(fault, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())

"""Solve real ETABS models that come without answers, and record what happens for docs/validation.md."""

import argparse
import csv
import re
from pathlib import Path

from validation.benchmark.processes import ProcessError, measure

RECORD = Path(__file__).parent / "harness" / "survey.md"
_HEADINGS = ("File", "Source", "ETABS", "Equations", "Time [s]", "Peak [MB]", "Outcome")
_MOST_SECONDS, _MOST_MEGABYTES = 60, 4000


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m validation.survey", description=__doc__)
    parser.add_argument("folder", type=Path, help="with a sources.tsv: file, github_repository, licence, etabs_version")
    folder = parser.parse_args().folder.resolve()
    with (folder / "sources.tsv").open(encoding="utf-8") as file:
        sources = list(csv.DictReader(file, delimiter="\t"))
    lines = [f"| {' | '.join(_HEADINGS)} |", "|---" * len(_HEADINGS) + "|"]
    for source in sorted(sources, key=lambda source: source["file"]):
        path = folder / source["file"]
        if path.suffix.lower() in (".e2k", ".$et") and (
            path.parent.name == "models" or len(list(path.parent.iterdir())) == 1
        ):
            repository, licence = (
                source["github_repository"],
                source["licence"].replace("none found", "no licence stated"),
            )
            credit = f"[{repository}](https://github.com/{repository}) ({licence})"
            lines.append(f"| `{path.name}` | {credit} | {source['etabs_version']} | {' | '.join(_outcome(path))} |")
            print(lines[-1], flush=True)
    RECORD.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")


def _outcome(path: Path) -> tuple[str, ...]:
    try:
        cost = measure("-m", "femsolver", "solve", str(path))
    except ProcessError as error:
        return "", "", "", f"**Refused:** {str(error).splitlines()[1].partition(path.name)[2].lstrip(':0123456789 ')}"
    equations, balance = (re.search(found, cost.said) for found in (r"([\d,]+) equations?", r"loads to (\S+) of"))
    notes = [f"Balances to {balance[1]}." if balance else "Solves; it has no load to balance."]
    notes += ["Warns of a near mechanism."] * ("near mechanism" in cost.said)
    notes += ["**Over the target.**"] * (cost.seconds > _MOST_SECONDS or cost.megabytes > _MOST_MEGABYTES)
    return equations[1] if equations else "", f"{cost.seconds:.0f}", f"{cost.megabytes:.0f}", " ".join(notes)


if __name__ == "__main__":
    main()

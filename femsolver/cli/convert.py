"""Write an ETABS model as a model file that can be read and edited."""

import argparse
import logging
from pathlib import Path

from femsolver.cli.shared import add_model, load_model, note, show
from femsolver.errors import Source


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("out", metavar="OUT", help="the model file to write, such as building.yaml; - prints it")
    parser.add_argument("--force", action="store_true", help="replace OUT if it exists")


def run(arguments: argparse.Namespace) -> int:
    from femsolver.output.files import write_files
    from femsolver.output.model_file import model_file

    path, name = Path(arguments.out), Path(arguments.model).name
    if arguments.out != "-" and path.suffix.casefold() not in (".yaml", ".yml"):
        raise Source(arguments.out).error("the name of a model file must end in .yaml.")
    model = load_model(arguments)
    for warning in model.warnings:
        logging.getLogger("femsolver").warning(warning)
    comments = [f"Converted from {name}.", *(warning.replace(model.file, name) for warning in model.warnings)]
    text = "".join(model_file(model, comments))
    if arguments.out == "-":
        show([text])
        return 0
    content = text.encode()
    if path.is_file() and not arguments.force and (path.stat().st_size != len(content) or path.read_bytes() != content):
        raise Source(arguments.out).error("already exists. Choose another name, or add --force to replace it.")
    write_files({path: [content]}, [arguments.model])
    note(f"Wrote {path}. Next: femsolver solve {path}")
    return 0

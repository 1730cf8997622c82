import sys

from femsolver.cli import command

sys.exit(command())

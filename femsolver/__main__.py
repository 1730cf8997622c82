import sys

from femsolver.cli import main

sys.exit(main())

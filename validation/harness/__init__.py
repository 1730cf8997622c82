"""Read reference files, check the solver against them, and write the page."""

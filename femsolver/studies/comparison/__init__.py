"""Our results beside ETABS's, figure by figure."""

from femsolver.studies.comparison.reference import compare_text

__all__ = ["compare_text"]

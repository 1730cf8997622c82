"""The forty-story tower, timed beside OpenSeesPy: `python -m validation.benchmark`."""

"""The evidence for femsolver's numbers. `make validate` runs it and writes docs/validation.md."""

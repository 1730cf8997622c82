"""What the engineer describes, as immutable values in SI."""

"""Static cases, modes and centres of rigidity, all from one factorisation."""

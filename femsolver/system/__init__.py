"""One constraint map, assembly, factorisation, and the diagnosis of a structure that cannot stand."""

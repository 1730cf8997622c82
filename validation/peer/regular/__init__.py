"""Seeded buildings on a rectangular grid, against OpenSeesPy: `python -m validation.peer.regular --count 100`.

They have what OpenSees must mesh or subdivide: slabs, semi-rigid floors, mats and P-delta, and with them springs, rigid
zones, insertion points and tension-only braces. OpenSees solves each on two meshes of its own, and is extrapolated.
"""

format: 1
title: ETABS example 5, three-story braced building
units: kip, in

materials:
  steel: {E: 29500}

sections:
  bar: {material: steel, A: 6}

grid:
  x: {A: 0, B: 20 ft, C: 40 ft, D: 60 ft, E: 80 ft}
  y: {1: 0, 2: 20 ft, 3: 40 ft, 4: 60 ft, 5: 80 ft}

stories:
  - {names: [L1, L2, Roof], height: 12 ft}

columns:
  - {at: [B-1, C-1, D-1, A-5, B-5, C-5, A-2, A-3, A-4, E-1, E-2, E-3], section: bar}

# The beams are left out: inside a rigid floor they carry no force.
braces:
  - {along: [B-1, C-1, D-1], section: bar, pattern: x}
  - {along: [A-5, B-5, C-5], section: bar, pattern: x}
  - {along: [A-2, A-3, A-4], section: bar, pattern: x}
  - {along: [E-1, E-2, E-3], section: bar, pattern: x}

# The polar inertia is 174907.4 kip-in-s2.
floors:
  - {mass: 1.242, center: [400, 400], radius_of_gyration: 375.269522}

modes: 2

spectra:
  El Centro: [[0.01, 0.7943], [0.3206, 0.7943], [0.3269, 0.81], [10, 0.81]]

loads:
  RS:
    spectrum: {function: El Centro, direction: X, scale: 386.4 in/s2}

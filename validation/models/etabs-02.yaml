format: 1
title: ETABS example 2, three-story plane frame
units: kip, in
plane: xz

materials:
  steel: {E: 29500, nu: 0.3}

# The example has rigid beams, and columns that only bend.
sections:
  column: {material: steel, A: 1e7, I33: 999}
  beam: {material: steel, A: 1e7, I33: 1e9}

grid:
  x: {A: 0, B: 36 ft}
  y: {1: 0}

stories:
  - {names: [L1, L2, Roof], height: 12 ft}

columns:
  - {at: all, section: column, end_offsets: [0, 24], rigid_zone: 1}

beams:
  - {along: all, section: beam}

floors:
  - {mass: 0.4, center: [18 ft, 0]}

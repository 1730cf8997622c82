format: 1
title: ETABS example 8, two-story space frame
units: kip, ft

materials:
  columns: {E: 350000}
  beams: {E: 500000}

sections:
  column: {material: columns, A: 4, I33: 1.25, I22: 1.25}
  beam: {material: beams, A: 5, I33: 2.61, I22: 1.67}

grid:
  x: {A: 0, B: 35, C: 70}
  y: {1: 0, 2: 25, 3: 50}

stories:
  - {names: [L1, Roof], height: 13}

columns:
  - {at: all, section: column}

beams:
  - {along: all, section: beam}

floors:
  - {mass: 6.212, center: [38, 27], radius_of_gyration: 0}

spectra:
  flat: [[0, 0.4]]

loads:
  RS:
    spectrum: {function: flat, direction: X, scale: 32.2 ft/s2}

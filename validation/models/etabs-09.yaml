format: 1
title: ETABS example 9, two-story unsymmetrical frame
units: kip, ft

materials:
  concrete: {E: 432000}

sections:
  column: {material: concrete, A: 2.25, I33: 0.4219, I22: 0.4219}
  beam: {material: concrete, A: 2, I33: 0.6667, I22: 0.1667}

grid:
  x: {A: 0, B: 25, C: 50}
  y: {1: 0, 2: 25}

stories:
  - {names: [L1, Roof], height: 12.5}

columns:
  - {at: all, section: column}

beams:
  - {along: [B-1, A-1, A-2, B-2, C-2, C-1], section: beam}

# The polar inertia is 1011 kip-ft-s2.
floors:
  - {mass: 3.88, center: [25, 12.5], radius_of_gyration: 16.14208816}

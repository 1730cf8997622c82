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

spectra:
  El Centro: [
    [0, 0.4], [0.1, 0.581], [0.125, 0.628], [0.167, 0.787], [0.182, 0.9439], [0.2, 1.0056], [0.25, 0.798],
    [0.333, 0.8806], [0.431, 0.9212], [0.5, 1.0466], [0.667, 0.6418], [1, 0.4822], [1.273, 0.2586], [2, 0.1602],
    [10, 0.0102],
  ]

loads:
  SPEC1:
    spectrum: {function: El Centro, direction: 30, scale: 32.2 ft/s2}
  SPEC2:
    spectrum: {function: El Centro, direction: 120, scale: 32.2 ft/s2}

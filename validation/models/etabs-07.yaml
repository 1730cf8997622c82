format: 1
title: ETABS example 7, seven-story plane frame
units: kip, in
plane: xz

materials:
  steel: {E: 29500}

# The example's own properties for these older shapes, without shear deformation.
sections:
  W14X176: {material: steel, A: 51.7, I33: 2150}
  W14X211: {material: steel, A: 62.1, I33: 2670}
  W14X246: {material: steel, A: 72.3, I33: 3230}
  W14X287: {material: steel, A: 84.4, I33: 3910}
  W24X110: {material: steel, A: 32.5, I33: 3330}
  W24X130: {material: steel, A: 38.3, I33: 4020}
  W24X160: {material: steel, A: 47.1, I33: 5120}

grid:
  x: {A: 0, B: 30 ft, C: 60 ft}
  y: {1: 0}

stories:
  - {names: L1..L2, height: 13.5 ft}
  - {names: [L3..L6, Roof], height: 13 ft}

columns:
  - {at: [A-1, C-1], stories: L1..L3, section: W14X246}
  - {at: [A-1, C-1], stories: L4..L5, section: W14X211}
  - {at: [A-1, C-1], stories: L6..Roof, section: W14X176}
  - {at: B-1, stories: L1..L3, section: W14X287}
  - {at: B-1, stories: L4..L5, section: W14X246}
  - {at: B-1, stories: L6..Roof, section: W14X211}

beams:
  - {along: all, stories: L1..L2, section: W24X160}
  - {along: all, stories: L3..L4, section: W24X130}
  - {along: all, stories: L5..Roof, section: W24X110}

floors:
  - {mass: 0.49, center: B-1}

loads:
  LATERAL:
    story_forces:
      - {stories: L1, FX: 2.5}
      - {stories: L2, FX: 5}
      - {stories: L3, FX: 7.5}
      - {stories: L4, FX: 10}
      - {stories: L5, FX: 12.5}
      - {stories: L6, FX: 15}
      - {stories: Roof, FX: 20}
  RS:
    spectrum: {function: El Centro, direction: X, scale: 386.4 in/s2}

# Example 9's, since this example's own was not available.
spectra:
  El Centro: [
    [0, 0.4], [0.1, 0.581], [0.125, 0.628], [0.167, 0.787], [0.182, 0.9439], [0.2, 1.0056], [0.25, 0.798],
    [0.333, 0.8806], [0.431, 0.9212], [0.5, 1.0466], [0.667, 0.6418], [1, 0.4822], [1.273, 0.2586], [2, 0.1602],
    [10, 0.0102],
  ]

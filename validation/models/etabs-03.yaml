format: 1
title: ETABS example 3, three-story plane frame with code loads
units: kip, in
plane: xz

materials:
  steel: {E: 29500, nu: 0.3}

# A W14X90 and rigid beams.
sections:
  column: {material: steel, A: 26.5, I33: 999, As2: 6.16}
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

loads:
  # UBC 97: V = 2.5 Ca I W / R with Ca = 0.40, I = 1.25 and R = 8.5, shared in proportion to height.
  UBC97:
    story_forces:
      - {stories: L1, FX: 11.35555}
      - {stories: L2, FX: 22.71109}
      - {stories: Roof, FX: 34.06664}

format: 1
title: ETABS example 15f, E-shaped wall
units: kip, in

materials:
  concrete: {E: 3000, nu: 0.2}

sections:
  wall: {material: concrete, thickness: 6, type: membrane}

grid:
  x: {A: -120, B: 0, C: 120}
  y: {1: -120, 2: 0}

stories:
  - {names: [L1..L5, Roof], height: 120}

walls:
  - {along: [A-1, A-2, B-2, C-2, C-1], section: wall}
  - {along: [B-1, B-2], section: wall}

floors:
  - {center: [0, 0]}

loads:
  X:
    story_forces:
      - {stories: Roof, FX: 100}
  Y:
    story_forces:
      - {stories: Roof, FY: 100}

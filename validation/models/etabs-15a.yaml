format: 1
title: ETABS example 15a, plane wall
units: kip, in
plane: xz

materials:
  concrete: {E: 3000, nu: 0.2}

sections:
  wall: {material: concrete, thickness: 12, type: membrane}

grid:
  x: {A: 0, B: 120}
  y: {1: 0}

stories:
  - {names: [L1..L5, Roof], height: 120}

walls:
  - {along: [A-1, B-1], section: wall}

floors:
  - {stories: all}

loads:
  X:
    story_forces:
      - {stories: Roof, FX: 100}

format: 1
title: ETABS example 15b, wall on columns, all in membranes
units: kip, in
plane: xz

materials:
  concrete: {E: 3000, nu: 0.2}

sections:
  wall: {material: concrete, thickness: 12, type: membrane}
  legs: {material: concrete, thickness: 20, type: membrane}

grid:
  x: {A: 0, B: 40, C: 240, D: 280}
  y: {1: 0}

stories:
  - {names: [L1, L2, Roof], height: 120}

walls:
  - {along: [A-1, B-1], stories: L1, section: legs}
  - {along: [C-1, D-1], stories: L1, section: legs}
  - {along: [A-1, D-1], stories: L2..Roof, section: wall}

floors:
  - {stories: all}

loads:
  X:
    story_forces:
      - {stories: Roof, FX: 100}

format: 1
title: ETABS example 15e, wall with thickened edges
units: kip, in
plane: xz

materials:
  concrete: {E: 3000, nu: 0.2}

sections:
  edge: {material: concrete, thickness: 18, type: membrane}
  web: {material: concrete, thickness: 8, type: membrane}

grid:
  x: {A: 0, B: 30, C: 210, D: 240}
  y: {1: 0}

stories:
  - {names: [L1..L5, Roof], height: 120}

base: pinned

walls:
  - {along: [A-1, B-1], section: edge}
  - {along: [B-1, C-1], section: web}
  - {along: [C-1, D-1], section: edge}

floors:
  - {stories: all}

loads:
  X:
    story_forces:
      - {stories: Roof, FX: 100}

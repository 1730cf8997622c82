format: 1
title: ETABS example 15b, wall on columns, as ETABS models it
units: kip, in
plane: xz

materials:
  concrete: {E: 3000, nu: 0.2}

sections:
  wall: {material: concrete, thickness: 12, type: membrane}
  column: {material: concrete, shape: rectangle, depth: 40, width: 20}

grid:
  x: {A: 0, B: 240}
  y: {1: 0}

stories:
  - {names: [L1, L2, Roof], height: 120}

columns:
  - {at: all, stories: L1, section: column}

walls:
  - {along: [A-1, B-1], stories: L2..Roof, section: wall, mesh: panel}

floors:
  - {stories: all}

loads:
  X:
    story_forces:
      - {stories: Roof, FX: 100}

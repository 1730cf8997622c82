format: 1
title: ETABS example 15c, coupled walls, as ETABS models them
units: kip, in
plane: xz

materials:
  concrete: {E: 3000, nu: 0.2, unit_weight: 150 pcf}

sections:
  wall: {material: concrete, thickness: 12, type: membrane}
  beam: {material: concrete, shape: rectangle, depth: 40, width: 12}

grid:
  x: {A: 0, B: 240, C: 300, D: 420}
  y: {1: 0}

stories:
  - {names: [L1..L5, Roof], height: 120}

walls:
  - {along: [A-1, B-1], section: wall, mesh: panel}
  - {along: [C-1, D-1], section: wall, mesh: panel}

beams:
  - {along: [B-1, C-1], section: beam}

floors:
  - {stories: all}

loads:
  X:
    story_forces:
      - {stories: Roof, FX: 100}
  DEAD: {self_weight: 1}

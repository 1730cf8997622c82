format: 1
title: ETABS example 15c, coupled walls, all in membranes
units: kip, in
plane: xz

materials:
  concrete: {E: 3000, nu: 0.2}

sections:
  wall: {material: concrete, thickness: 12, type: membrane}

stories:
  - {names: [L1..L5, Roof], height: 120}

walls:
  - {along: [[0, 0], [420, 0]], section: wall, openings: [{start: 240, width: 60, height: 80}]}

floors:
  - {stories: all}

loads:
  X:
    story_forces:
      - {stories: Roof, FX: 100}

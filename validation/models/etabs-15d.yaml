format: 1
title: ETABS example 15d, C-shaped wall
units: kip, in

materials:
  concrete: {E: 3000, nu: 0.2}

sections:
  wall: {material: concrete, thickness: 6, type: membrane}

stories:
  - {names: [L1..L5, Roof], height: 120}

walls:
  - {along: [[-140, -120], [-140, -80], [-60, 0], [60, 0], [140, -80], [140, -120]], section: wall}

floors:
  - {center: [0, 0]}

loads:
  X:
    story_forces:
      - {stories: Roof, FX: 100}
  Y:
    story_forces:
      - {stories: Roof, FY: 100}

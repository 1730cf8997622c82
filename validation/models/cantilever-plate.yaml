format: 1
title: SAP2000 2-008, periods of a cantilever plate
units: kip, in

# A mass density of 7.35e-7 kip-s2/in4.
materials:
  steel: {E: 29000, nu: 0.3, unit_weight: 2.83775108e-4}

sections:
  shell: {material: steel, thickness: 1}

joints: {A: [0, 0, 0], B: [24, 0, 0], C: [24, 24, 0], D: [0, 24, 0]}

shells:
  - {joints: [A, B, C, D], section: shell, mesh: [40, 40], edge_supports: true}

supports: {A: fixed, D: fixed}

modes: 5

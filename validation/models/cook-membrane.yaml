format: 1
title: Cook's membrane
units: N, m
plane: xy

materials:
  material: {E: 1, nu: 0.333333333}

sections:
  shell: {material: material, thickness: 1, type: membrane}
  edge: {material: material, A: 1e-9}

joints: {A: [0, 0, 0], B: [48, 44, 0], C: [48, 60, 0], D: [0, 44, 0], middle: [48, 52, 0]}

shells:
  - {joints: [A, B, C, D], section: shell, mesh: [16, 16], edge_supports: true}

# A bar without stiffness spreads the load along the edge.
frames:
  - {name: edge, from: B, to: C, section: edge}

supports: {A: fixed, D: fixed}

loads:
  SHEAR:
    member_loads:
      - {members: edge, uniform: 0.0625, direction: Y}

format: 1
title: Membrane patch test
units: lb, in
plane: xy

materials:
  material: {E: 1e6, nu: 0.25}

sections:
  shell: {material: material, thickness: 0.001, type: membrane}

joints:
  A: [0, 0, 0]
  B: [0.24, 0, 0]
  C: [0.24, 0.12, 0]
  D: [0, 0.12, 0]
  E: [0.04, 0.02, 0]
  F: [0.18, 0.03, 0]
  G: [0.16, 0.08, 0]
  H: [0.08, 0.08, 0]

shells:
  - {joints: [A, B, F, E], section: shell}
  - {joints: [B, C, G, F], section: shell}
  - {joints: [C, D, H, G], section: shell}
  - {joints: [D, A, E, H], section: shell}
  - {joints: [E, F, G, H], section: shell}

supports:
  - {joints: [A, B, C, D], support: pinned}

loads:
  # UX = 0.001 (x + y/2) and UY = 0.001 (y + x/2) at the corners.
  STRETCH:
    displacements:
      - {joint: B, UX: 0.00024, UY: 0.00012}
      - {joint: C, UX: 0.00030, UY: 0.00024}
      - {joint: D, UX: 0.00006, UY: 0.00012}

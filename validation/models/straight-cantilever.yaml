format: 1
title: SAP2000 2-002, straight cantilever of shells
units: lb, in

materials:
  aluminium: {E: 1e7, nu: 0.3}

sections:
  shell: {material: aluminium, thickness: 0.1}

joints: {A: [0, 0, 0], B: [6, 0, 0], C: [6, 0.2, 0], D: [0, 0.2, 0]}

shells:
  - {joints: [A, B, C, D], section: shell, mesh: [6, 1], edge_supports: true}

supports: {A: fixed, D: fixed}

loads:
  AXIAL: {joint_loads: [{joints: [B, C], FX: 0.5}]}
  IN PLANE: {joint_loads: [{joints: [B, C], FY: 0.5}]}
  OUT OF PLANE: {joint_loads: [{joints: [B, C], FZ: 0.5}]}

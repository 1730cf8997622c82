format: 1
title: Simply supported square plate
units: lb, in

materials:
  material: {E: 1.7472e7, nu: 0.3}

sections:
  shell: {material: material, thickness: 1e-4}

joints: {A: [-1, -1, 0], B: [1, -1, 0], C: [1, 1, 0], D: [-1, 1, 0], center: [0, 0, 0]}

shells:
  - {joints: [A, B, C, D], section: shell, mesh: 0.0625, edge_supports: true}

supports: {A: pinned, B: pinned, C: pinned, D: pinned}

loads:
  PRESSURE: {shell_loads: [{shells: all, pressure: 1e-4}]}
  FORCE: {joint_loads: [{joint: center, FZ: -4e-4}]}

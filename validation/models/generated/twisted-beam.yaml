# Written by validation/models/generate.py.
format: 1
title: Twisted beam
units: lb, in
materials: {material: {E: 29e6, nu: 0.22}}
sections: {shell: {material: material, thickness: 0.32}}
supports: {a0: fixed, b0: fixed}
loads:
  WIDTH:
    joint_loads: [{joints: [a12, b12], FZ: 0.25}, {joint: tip, FZ: 0.5}]
  THICKNESS:
    joint_loads: [{joints: [a12, b12], FY: 0.25}, {joint: tip, FY: 0.5}]
joints:
  tip: [12, 0, 0]
  a0: [0, -0.55, 0]
  b0: [0, 0.55, 0]
  a1: [1, -0.545295, -0.071789]
  b1: [1, 0.545295, 0.071789]
  a2: [2, -0.531259, -0.14235]
  b2: [2, 0.531259, 0.14235]
  a3: [3, -0.508134, -0.210476]
  b3: [3, 0.508134, 0.210476]
  a4: [4, -0.476314, -0.275]
  b4: [4, 0.476314, 0.275]
  a5: [5, -0.436344, -0.334819]
  b5: [5, 0.436344, 0.334819]
  a6: [6, -0.388909, -0.388909]
  b6: [6, 0.388909, 0.388909]
  a7: [7, -0.334819, -0.436344]
  b7: [7, 0.334819, 0.436344]
  a8: [8, -0.275, -0.476314]
  b8: [8, 0.275, 0.476314]
  a9: [9, -0.210476, -0.508134]
  b9: [9, 0.210476, 0.508134]
  a10: [10, -0.14235, -0.531259]
  b10: [10, 0.14235, 0.531259]
  a11: [11, -0.071789, -0.545295]
  b11: [11, 0.071789, 0.545295]
  a12: [12, 0, -0.55]
  b12: [12, 0, 0.55]
shells:
  - {joints: [a0, b0, b1, a1], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a1, b1, b2, a2], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a2, b2, b3, a3], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a3, b3, b4, a4], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a4, b4, b5, a5], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a5, b5, b6, a6], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a6, b6, b7, a7], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a7, b7, b8, a8], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a8, b8, b9, a9], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a9, b9, b10, a10], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a10, b10, b11, a11], section: shell, mesh: [2, 1], edge_supports: true}
  - {joints: [a11, b11, b12, a12], section: shell, mesh: [2, 1], edge_supports: true}

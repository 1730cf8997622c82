format: 1
title: SAP2000 1-001, general loading
units: kip, ft
plane: xz

materials:
  concrete: {E: 3600 ksi}

# 12 in square. The problem ignores shear deformation, and multiplies the area by 1000.
sections:
  square: {material: concrete, A: 144 in2, I33: 1728 in4, modifiers: {A: 1000}}

joints: {1: [0, 0, 0], 2: [0, 0, 10], 3: [8, 0, 16], 4: [-4, 0, 10]}

frames:
  - {name: column, from: 1, to: 2, section: square}
  - {name: rafter, from: 2, to: 3, section: square}
  - {name: overhang, from: 4, to: 2, section: square}

supports: {1: pinned, 3: [UX]}

loads:
  CASE1:
    member_loads:
      - {members: all, uniform: 0.15}
  CASE2:
    joint_loads:
      - {joint: 4, FZ: -10}
    member_loads:
      - {members: overhang, uniform: 1.8}
  CASE3:
    joint_loads:
      - {joint: 2, FZ: -17.2, MY: -54.4}
  CASE4:
    member_loads:
      - {members: rafter, uniform: 2, projected: true}
  CASE5:
    member_loads:
      - {members: column, uniform: 2, direction: 2}
      - {members: rafter, uniform: -2, direction: 2}
  CASE6:
    member_loads:
      - {members: column, trapezoidal: [0.9984, 0.3744], direction: 2}
      - {members: rafter, trapezoidal: [-0.3744, 0], direction: 2}
  CASE7:
    member_loads:
      - {members: rafter, point: -15, at: 50%, direction: 2}

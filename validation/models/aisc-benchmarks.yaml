format: 1
title: AISC 360 Commentary, a pin-ended column (case 1) and a cantilever (case 2)
units: kip, in
plane: xz

materials:
  steel: {E: 29000, G: 11200}

# Without shear deformation.
sections:
  W14X48: {material: steel, A: 14.1, I33: 484}

joints:
  foot: [0, 0, 0]
  head: [0, 0, 28 ft]
  root: [10 ft, 0, 0]
  tip: [10 ft, 0, 28 ft]

frames:
  - {name: case 1, from: foot, to: head, section: W14X48}
  - {name: case 2, from: root, to: tip, section: W14X48}

supports: {foot: pinned, head: [UX], root: fixed}

loads:
  LATERAL:
    member_loads:
      - {members: case 1, uniform: 0.2 klf, direction: X}
    joint_loads:
      - {joint: tip, FX: 1}
  AXIAL1:
    joint_loads:
      - {joint: head, FZ: -1}
  AXIAL2:
    joint_loads:
      - {joint: tip, FZ: -1}

format: 1
title: SAP2000 1-016, tie rod under its own weight
units: kip, in
plane: xz

materials:
  steel: {E: 30000}

sections:
  rod: {material: steel, A: 9, I33: 6.75}

joints: {left: [0, 0, 0], middle: [150, 0, 0], right: [300, 0, 0]}

frames:
  - {name: rod, from: left, to: right, section: rod}

supports: {left: pinned, right: [UZ]}

loads:
  WEIGHT:
    member_loads:
      - {members: rod, uniform: 0.002}
  TENSION:
    joint_loads:
      - {joint: right, FX: 20.25}

format: 1
title: SAP2000 1-013 C, beam on an elastic foundation
units: kip, in
plane: xz

materials:
  concrete: {E: 3600}

sections:
  beam: {material: concrete, A: 1296, I33: 139968}

joints: {left: [0, 0, 0], middle: [90, 0, 0], right: [180, 0, 0]}

frames:
  - {name: beam, from: left, to: right, section: beam, divisions: 200}

supports: {left: pinned, right: [UZ]}

springs:
  - {members: beam, UZ: 2400 ksf}

loads:
  P:
    joint_loads:
      - {joint: middle, FZ: -500}

format: 1
title: SAP2000 1-010 C, cantilever with a partly rigid end offset
units: kip, in

materials:
  concrete: {E: 4320, nu: 0.2}

sections:
  beam: {material: concrete, shape: rectangle, depth: 18, width: 12}

joints: {root: [0, 0, 0], tip: [144, 0, 0]}

frames:
  - {from: root, to: tip, section: beam, end_offsets: [6, 0], rigid_zone: 0.5}

supports: {root: fixed}

loads:
  P:
    joint_loads:
      - {joint: tip, FZ: -10}

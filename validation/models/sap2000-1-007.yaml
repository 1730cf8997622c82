format: 1
title: SAP2000 1-007, end releases
units: kip, ft
plane: xz

materials:
  concrete: {E: 500000}

sections:
  square: {material: concrete, A: 1, I33: 1728 in4}

joints: {base: [0, 0, 0], knee: [0, 0, 10], roller: [10, 0, 10]}

frames:
  - {name: column, from: base, to: knee, section: square}
  - {name: beam, from: knee, to: roller, section: square, releases: {start: V2}}

supports: {base: fixed, roller: [UZ]}

loads:
  P:
    member_loads:
      - {members: beam, point: 10, at: 50%}

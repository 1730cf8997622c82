format: 1
title: SAP2000 1-023, the ASME pipe frame
units: lb, in

materials:
  steel: {E: 27.9e6, nu: 0.3}

sections:
  pipe: {material: steel, A: 1.074531, I33: 0.665747, I22: 0.665747, J: 1.331494, As2: 0.5372657, As3: 0.5372657}

joints:
  A0: [0, 0, 0]
  B0: [27.25, 0, 0]
  C0: [27.25, 17.25, 0]
  D0: [0, 17.25, 0]
  A: [0, 0, 18.625]
  B: [27.25, 0, 18.625]
  C: [27.25, 17.25, 18.625]
  D: [0, 17.25, 18.625]

frames:
  - {from: A0, to: A, section: pipe}
  - {from: B0, to: B, section: pipe}
  - {from: C0, to: C, section: pipe}
  - {from: D0, to: D, section: pipe}
  - {from: A, to: B, section: pipe}
  - {from: B, to: C, section: pipe}
  - {from: C, to: D, section: pipe}
  - {from: D, to: A, section: pipe}

supports:
  - {joints: [A0, B0, C0, D0], support: fixed}

masses:
  - {joints: [A, B, C, D], mass: 0.0253816}
  - {joints: [[0, 0, 10], [27.25, 0, 10], [27.25, 17.25, 10], [0, 17.25, 10]], mass: 0.00894223}
  - {joints: [[8.625, 0, 18.625], [18.625, 0, 18.625], [27.25, 8.625, 18.625]], mass: 0.00894223}
  - {joints: [[8.625, 17.25, 18.625], [18.625, 17.25, 18.625], [0, 8.625, 18.625]], mass: 0.00894223}

modes: 5

format: 1
title: SAP2000 1-014, periods of a cantilever
units: kip, in

# A mass density of 2.3e-7 kip-s2/in4.
materials:
  concrete: {E: 3600, nu: 0.2, unit_weight: 8.8800374e-5}

sections:
  beam: {material: concrete, shape: rectangle, depth: 18, width: 12, As2: 0, As3: 0}

# The mass is lumped at the joints. A joint placed on the member divides it.
joints: {root: [0, 0, 0], tip: [96, 0, 0]}

frames:
  - {from: root, to: tip, section: beam}

supports: {root: fixed}

modes: 1

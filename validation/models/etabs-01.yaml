format: 1
title: ETABS example 1, plane frame with beam span loads
units: kip, in
plane: xz

materials:
  concrete: {E: 3000}

# The example ignores axial and shear deformation.
sections:
  column: {material: concrete, A: 1e7, I33: 13824}
  beam: {material: concrete, A: 1e7, I33: 27000}

grid:
  x: {A: 0, B: 18 ft, C: 36 ft}
  y: {1: 0}

stories:
  - {name: Roof, height: 10 ft}

columns:
  - {at: all, section: column}

beams:
  - {along: [A-1, B-1], section: beam, releases: {start: M3}}
  - {along: [B-1, C-1], section: beam, releases: {end: M3}}

loads:
  POINT:
    joint_loads:
      - {at: [A-1, C-1], FZ: -50}
      - {at: B-1, FZ: -100}
    member_loads:
      - {members: beams, point: 100, at: 50%}
  UNIFORM:
    member_loads:
      - {members: beams, uniform: 10 klf}

format: 1
title: SAP2000 1-019, buckling of a portal
units: kip, in
plane: xz

materials:
  steel: {E: 29000}

# The problem has no axial or shear deformation.
sections:
  W8X31: {material: steel, A: 1e6, I33: 110}

grid:
  x: {A: 0, B: 144}
  y: {1: 0}

stories:
  - {name: Roof, height: 144}

base: pinned

columns:
  - {at: all, section: W8X31}

beams:
  - {along: all, section: W8X31}

loads:
  P:
    joint_loads:
      - {at: [A-1, B-1], FZ: -1}

buckling: {cases: {P: 1}, modes: 1}

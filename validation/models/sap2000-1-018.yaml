format: 1
title: SAP2000 1-018, bending, shear and axial deformation in a bent
units: kip, in
plane: xz

materials:
  steel: {E: 29900, G: 11500}

sections:
  member: {material: steel, A: 9.12, I33: 110, As2: 2.28}

joints:
  pin: [0, 0, 0]
  left: [0, 0, 144]
  middle: [144, 0, 144]
  right: [288, 0, 144]
  roller: [288, 0, 0]

frames:
  - {from: pin, to: left, section: member}
  - {from: left, to: right, section: member}
  - {from: roller, to: right, section: member}

supports: {pin: pinned, roller: [UZ]}

loads:
  W:
    member_loads:
      - {members: beams, uniform: 0.1}

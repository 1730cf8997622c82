title: AISC 360 Commentary, benchmark cases 1 and 2
group: AISC benchmark columns
source: AISC 360, Commentary to chapter C, as transcribed in `JWock82/Pynite`
model: validation/models/aisc-benchmarks.yaml
notes: >
  Case 1 is a pin-ended column under a uniform lateral load, and case 2 a cantilever pushed at its tip. Each is drawn as one
  member. Only to read case 1's deflection is a joint added at its middle. The variant gives the two axial loads.
figures:
  - &bending0
    table: member_forces
    source: Bending only
    origin: published
    target: digits
    magnitudes: true
    variant: 0 and 0 kip
    rows: |
      Label,Output Case,Station,M3
      case 1,LATERAL,168,235
      case 2,LATERAL,0,336
  - <<: *bending0
    table: joint_displacements
    rows: |
      Label,Output Case,UX
      tip,LATERAL,0.901
  - <<: *bending0
    table: joint_displacements
    vary: {joints: {middle: [0, 0, 14 ft]}}
    rows: |
      Label,Output Case,UX
      middle,LATERAL,0.197
  - &bending150
    table: member_forces
    source: Bending only
    origin: published
    target: 0.5%
    magnitudes: true
    variant: 150 and 100 kip
    vary: {p_delta: {AXIAL1: 150, AXIAL2: 100}}
    rows: |
      Label,Output Case,Station,M3
      case 1,LATERAL,168,269
      case 2,LATERAL,0,469
  - <<: *bending150
    table: joint_displacements
    rows: |
      Label,Output Case,UX
      tip,LATERAL,1.33
  - <<: *bending150
    table: joint_displacements
    vary: {p_delta: {AXIAL1: 150, AXIAL2: 100}, joints: {middle: [0, 0, 14 ft]}}
    rows: |
      Label,Output Case,UX
      middle,LATERAL,0.224
  - &bending300
    table: member_forces
    source: Bending only
    origin: published
    target: 0.5%
    magnitudes: true
    variant: 300 and 150 kip
    vary: {p_delta: {AXIAL1: 300, AXIAL2: 150}}
    rows: |
      Label,Output Case,Station,M3
      case 1,LATERAL,168,313
      case 2,LATERAL,0,598
  - <<: *bending300
    table: joint_displacements
    rows: |
      Label,Output Case,UX
      tip,LATERAL,1.75
  - <<: *bending300
    table: joint_displacements
    vary: {p_delta: {AXIAL1: 300, AXIAL2: 150}, joints: {middle: [0, 0, 14 ft]}}
    rows: |
      Label,Output Case,UX
      middle,LATERAL,0.261
  - &bending450
    table: member_forces
    source: Bending only
    origin: published
    target: 0.5%
    magnitudes: true
    variant: 450 and 200 kip
    vary: {p_delta: {AXIAL1: 450, AXIAL2: 200}}
    rows: |
      Label,Output Case,Station,M3
      case 1,LATERAL,168,375
      case 2,LATERAL,0,848
  - <<: *bending450
    table: joint_displacements
    rows: |
      Label,Output Case,UX
      tip,LATERAL,2.56
  - <<: *bending450
    table: joint_displacements
    vary: {p_delta: {AXIAL1: 450, AXIAL2: 200}, joints: {middle: [0, 0, 14 ft]}}
    rows: |
      Label,Output Case,UX
      middle,LATERAL,0.311
  - &shear0
    table: member_forces
    source: With shear deformation
    origin: recalled
    target: 0.5%
    magnitudes: true
    variant: 0 and 0 kip
    vary: {sections: {W14X48: {As2: 4.692}}}
    rows: |
      Label,Output Case,Station,M3
      case 1,LATERAL,168,235
      case 2,LATERAL,0,336
  - <<: *shear0
    table: joint_displacements
    rows: |
      Label,Output Case,UX
      tip,LATERAL,0.907
  - <<: *shear0
    table: joint_displacements
    vary: {sections: {W14X48: {As2: 4.692}}, joints: {middle: [0, 0, 14 ft]}}
    rows: |
      Label,Output Case,UX
      middle,LATERAL,0.202
  - &shear150
    table: member_forces
    source: With shear deformation
    origin: recalled
    target: 0.5%
    magnitudes: true
    variant: 150 and 100 kip
    vary: {p_delta: {AXIAL1: 150, AXIAL2: 100}, sections: {W14X48: {As2: 4.692}}}
    rows: |
      Label,Output Case,Station,M3
      case 1,LATERAL,168,270
      case 2,LATERAL,0,470
  - <<: *shear150
    table: joint_displacements
    rows: |
      Label,Output Case,UX
      tip,LATERAL,1.34
  - <<: *shear150
    table: joint_displacements
    vary: {p_delta: {AXIAL1: 150, AXIAL2: 100}, sections: {W14X48: {As2: 4.692}}, joints: {middle: [0, 0, 14 ft]}}
    rows: |
      Label,Output Case,UX
      middle,LATERAL,0.230
  - &shear300
    table: member_forces
    source: With shear deformation
    origin: recalled
    target: 0.5%
    magnitudes: true
    variant: 300 and 150 kip
    vary: {p_delta: {AXIAL1: 300, AXIAL2: 150}, sections: {W14X48: {As2: 4.692}}}
    rows: |
      Label,Output Case,Station,M3
      case 1,LATERAL,168,316
      case 2,LATERAL,0,601
  - <<: *shear300
    table: joint_displacements
    rows: |
      Label,Output Case,UX
      tip,LATERAL,1.77
  - <<: *shear300
    table: joint_displacements
    vary: {p_delta: {AXIAL1: 300, AXIAL2: 150}, sections: {W14X48: {As2: 4.692}}, joints: {middle: [0, 0, 14 ft]}}
    rows: |
      Label,Output Case,UX
      middle,LATERAL,0.269
  - &shear450
    table: member_forces
    source: With shear deformation
    origin: recalled
    target: 0.5%
    magnitudes: true
    variant: 450 and 200 kip
    vary: {p_delta: {AXIAL1: 450, AXIAL2: 200}, sections: {W14X48: {As2: 4.692}}}
    rows: |
      Label,Output Case,Station,M3
      case 1,LATERAL,168,380
      case 2,LATERAL,0,856
  - <<: *shear450
    table: joint_displacements
    rows: |
      Label,Output Case,UX
      tip,LATERAL,2.60
  - <<: *shear450
    table: joint_displacements
    vary: {p_delta: {AXIAL1: 450, AXIAL2: 200}, sections: {W14X48: {As2: 4.692}}, joints: {middle: [0, 0, 14 ft]}}
    rows: |
      Label,Output Case,UX
      middle,LATERAL,0.322

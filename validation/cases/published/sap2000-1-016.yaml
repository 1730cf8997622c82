title: 1-016. Tension stiffening of a tie rod
group: SAP2000 frame problems
source: CSI, *SAP2000 Software Verification*, problem 1-016
model: validation/models/sap2000-1-016.yaml
figures:
  - table: member_forces
    source: Manual, midspan
    origin: sap2000
    target: digits
    rows: |
      Label,Output Case,Station,M3
      rod,WEIGHT,150,22.5
  - table: joint_displacements
    source: 5 w L⁴ / 384 E I
    origin: theory
    target: digits
    rows: |
      Label,Output Case,UZ
      middle,WEIGHT,-1.04167
  - table: joint_displacements
    source: Manual, midspan
    origin: sap2000
    target: digits
    variant: with its tension
    vary: {p_delta: {TENSION: 1}}
    cause: The rod is eight cubic pieces, four on each side of its middle joint. The closed form is -0.543305.
    rows: |
      Label,Output Case,UZ
      middle,WEIGHT,-0.54330
  - table: member_forces
    source: Manual, midspan
    origin: sap2000
    target: digits
    variant: with its tension
    vary: {p_delta: {TENSION: 1}}
    rows: |
      Label,Output Case,Station,M3
      rod,WEIGHT,150,11.498

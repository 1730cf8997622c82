title: 1-016. Tie rod, before its tension is applied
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
not_compared:
  - {table: Deflection and moment with tension stiffening, reason: femsolver has no second-order analysis yet.}

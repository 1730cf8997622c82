title: 1-013 C. Beam on an elastic foundation
group: SAP2000 frame problems
source: CSI, *SAP2000 Software Verification*, problem 1-013 C
model: validation/models/sap2000-1-013.yaml
figures:
  - table: joint_displacements
    source: Manual, midspan
    origin: sap2000
    target: digits
    rows: |
      Label,Output Case,UZ
      middle,P,-0.08933
  - table: member_forces
    source: Manual, midspan
    origin: sap2000
    target: digits
    rows: |
      Label,Output Case,Station,M3
      beam,P,90,17698

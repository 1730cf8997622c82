title: 1-010 C. End offset with a rigid zone factor of 0.5
group: SAP2000 frame problems
source: >
  CSI, *SAP2000 Software Verification*, problem 1-010 C, as run in SAP2000 23 and exported in
  `ekarajp/Structural_Analysis_Program`
model: validation/models/sap2000-1-010.yaml
figures:
  - table: joint_displacements
    source: SAP2000 23, tip
    origin: sap2000
    target: digits
    rows: |
      Label,Output Case,UZ,RY
      tip,P,-0.3752331,0.003945545

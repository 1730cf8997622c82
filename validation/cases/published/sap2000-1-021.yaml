title: 1-021. Bathe and Wilson's frame, with mass at every joint
group: SAP2000 frame problems
source: CSI, *SAP2000 Software Verification*, problem 1-021
model: validation/models/sap2000-1-021.yaml
figures:
  - table: modal_periods_and_frequencies
    source: Manual, eigenvalues
    origin: sap2000
    target: digits
    rows: |
      Mode,Eigenvalue
      1,0.589541
      2,5.52696
      3,16.5879

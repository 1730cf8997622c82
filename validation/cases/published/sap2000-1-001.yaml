title: 1-001. General loading
group: SAP2000 frame problems
source: CSI, *SAP2000 Software Verification*, problem 1-001
model: validation/models/sap2000-1-001.yaml
notes: >
  Joint, uniform, projected, trapezoidal and point loads, in global and local directions. The SAP2000 figures on this
  page come from single problem sheets, or from transcriptions in `rclab-auth/csi-mcp` and `OpenSees/OpenSees`; the
  whole manual was not available.
figures:
  - table: joint_displacements
    source: Manual, seven load cases
    origin: sap2000
    target: digits
    rows: |
      Label,Output Case,UX [in],UZ [in]
      3,CASE1,,-0.02639
      3,CASE2,,0.06296
      3,CASE3,,0.06296
      3,CASE4,,-0.2963
      2,CASE5,0.3125,
      2,CASE6,0.11556,
      2,CASE7,0.00651,

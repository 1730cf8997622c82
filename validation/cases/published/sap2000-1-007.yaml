title: 1-007. End releases
group: SAP2000 frame problems
source: CSI, *SAP2000 Software Verification*, problem 1-007
model: validation/models/sap2000-1-007.yaml
figures:
  - &reactions
    table: joint_reactions
    source: Manual, base reactions
    origin: sap2000
    target: digits
    magnitudes: true
    variant: beam's shear released
    rows: |
      Label,Output Case,FZ,MY
      base,P,0,50
  - <<: *reactions
    variant: column's axial force released
    vary:
      frames:
        - {name: column, from: base, to: knee, section: square, releases: {end: P}}
        - {name: beam, from: knee, to: roller, section: square}
  - <<: *reactions
    variant: beam's moment released
    vary:
      frames:
        - {name: column, from: base, to: knee, section: square}
        - {name: beam, from: knee, to: roller, section: square, releases: {start: M3}}
    rows: |
      Label,Output Case,FZ,MY
      base,P,5,0

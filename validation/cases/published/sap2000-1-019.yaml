title: 1-019. Buckling of a portal
group: SAP2000 frame problems
source: CSI, *SAP2000 Software Verification*, problem 1-019
model: validation/models/sap2000-1-019.yaml
notes: >
  The load is 1 kip on each column, so the factor is the buckling load. `subdivide: false` gives SAP2000's cubic element.
  The pinned bases are inferred from the answers.
figures:
  - table: buckling_factors
    source: "Manual, with `subdivide: false`"
    origin: sap2000
    target: digits
    variant: 1 element a member
    vary:
      subdivide: false
      columns: [{at: all, section: W8X31, divisions: 1}]
      beams: [{along: all, section: W8X31, divisions: 1}]
    rows: |
      Mode,Factor
      1,280.98
  - table: buckling_factors
    source: "Manual, with `subdivide: false`"
    origin: sap2000
    target: digits
    variant: 2 elements a member
    vary:
      subdivide: false
      columns: [{at: all, section: W8X31, divisions: 2}]
      beams: [{along: all, section: W8X31, divisions: 2}]
    rows: |
      Mode,Factor
      1,280.24
  - table: buckling_factors
    source: "Manual, with `subdivide: false`"
    origin: sap2000
    target: digits
    variant: 4 elements a member
    vary:
      subdivide: false
      columns: [{at: all, section: W8X31, divisions: 4}]
      beams: [{along: all, section: W8X31, divisions: 4}]
    rows: |
      Mode,Factor
      1,280.19
  - table: buckling_factors
    source: The manual's closed form
    origin: theory
    target: digits
    variant: as drawn
    rows: |
      Mode,Factor
      1,280.19
corrections:
  - {item: E, reported: 29900 ksi, right: 29000 ksi, cause: "Its own answers need 29000. With 29900 the load is 288.88 kip."}

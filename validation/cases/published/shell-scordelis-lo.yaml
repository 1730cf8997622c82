title: Scordelis-Lo roof
group: Shell benchmarks
source: >
  CSI, *SAP2000 Software Verification*, problem 2-006 (input); MacNeal and Harder, *A proposed standard set of problems
  to test finite element accuracy*, 1985 (answer, seen at second hand)
model: validation/models/generated/scordelis-lo-roof.yaml
notes: >
  A barrel vault under its own weight: one quarter, with 16 × 16 flat elements.
figures:
  - &thin
    table: joint_displacements
    source: Middle of the free edge
    origin: published
    target: 2%
    variant: thin
    rows: |
      Label,Output Case,UZ
      mid16,WEIGHT,-0.3024
  - <<: *thin
    variant: thick
    vary: {sections: {shell: {type: thick}}}

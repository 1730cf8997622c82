title: Straight cantilever
group: Shell benchmarks
source: CSI, *SAP2000 Software Verification*, problem 2-002 (geometry); the material and the answers are recalled
model: validation/models/straight-cantilever.yaml
notes: >
  Six elements, each five times as long as it is wide, under a unit force at the tip.
figures:
  - &thin
    table: joint_displacements
    source: Beam theory, tip
    origin: recalled
    target: 2%
    variant: thin
    rows: |
      Label,Output Case,UX,UY,UZ
      B,AXIAL,3.000e-5,,
      B,IN PLANE,,0.1081,
      B,OUT OF PLANE,,,0.4321
  - <<: *thin
    variant: thick
    vary: {sections: {shell: {type: thick}}}
    rows: |
      Label,Output Case,UZ
      B,OUT OF PLANE,0.4321

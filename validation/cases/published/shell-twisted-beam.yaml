title: Twisted beam
group: Shell benchmarks
source: >
  MacNeal and Harder, *A proposed standard set of problems to test finite element accuracy*, 1985, seen at second hand
model: validation/models/generated/twisted-beam.yaml
notes: >
  A strip twisted through 90 degrees, with 12 × 2 warped elements. A flat element with no correction for warp fails it.
figures:
  - &thin
    table: joint_displacements
    source: Tip, along the force
    origin: published
    target: 2%
    variant: thin
    rows: |
      Label,Output Case,UY,UZ
      tip,WIDTH,,0.005424
      tip,THICKNESS,0.001754,
  - <<: *thin
    variant: thick
    vary: {sections: {shell: {type: thick}}}

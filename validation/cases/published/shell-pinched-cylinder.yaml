title: Pinched cylinder
group: Shell benchmarks
source: OpenSees's verification example `PinchedCylinder.tcl`
model: validation/models/generated/pinched-cylinder.yaml
notes: >
  Two opposed forces on a cylinder between rigid diaphragms: one eighth, with 32 × 32 flat elements.
figures:
  - &thin
    table: joint_displacements
    source: Under the load
    origin: published
    target: 2%
    variant: thin
    rows: |
      Label,Output Case,UZ
      mid0,PINCH,-1.8249e-5
  - <<: *thin
    variant: thick
    vary: {sections: {shell: {type: thick}}}

title: Example 15d. C-shaped wall
group: ETABS example 15, walls
source: CSI, *ETABS Software Verification Examples*, example 15d
model: validation/models/etabs-15d.yaml
figures:
  - &manual
    table: diaphragm_center_of_mass_displacements
    source: "Manual's ETABS column, with `mesh: panel`"
    origin: etabs
    target: digits
    magnitudes: true
    variant: 6 stories
    vary: {mesh: panel}
    rows: |
      Story,Output Case,UX,UY,RZ
      Roof,X,0.8637,,0.0185
      Roof,Y,,1.1447,
  - <<: *manual
    variant: 3 stories
    vary: {mesh: panel, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX,UY,RZ
      Roof,X,0.1249,,0.0024
      Roof,Y,,0.1623,
  - &refined
    table: diaphragm_center_of_mass_displacements
    source: Manual's refined SAP2000 column, with the default mesh
    origin: sap2000
    target: 2%
    magnitudes: true
    variant: 6 stories
    rows: |
      Story,Output Case,UX,UY,RZ
      Roof,X,0.8936,,0.0191
      Roof,Y,,1.1882,
  - <<: *refined
    variant: 3 stories
    vary: {stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX,UY,RZ
      Roof,X,0.1337,,0.0025
      Roof,Y,,0.1733,

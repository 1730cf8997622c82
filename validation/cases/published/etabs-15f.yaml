title: Example 15f. E-shaped wall
group: ETABS example 15, walls
source: CSI, *ETABS Software Verification Examples*, example 15f
model: validation/models/etabs-15f.yaml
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
      Roof,X,0.3707,,0.0042
      Roof,Y,,0.7295,
  - <<: *manual
    variant: 3 stories
    vary: {mesh: panel, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX,UY,RZ
      Roof,X,0.0602,,0.0005
      Roof,Y,,0.0993,
  - &refined
    table: diaphragm_center_of_mass_displacements
    source: Manual's refined SAP2000 column, with the default mesh
    origin: sap2000
    target: 2%
    magnitudes: true
    variant: 6 stories
    cause: >
      Membranes leave out the plates' own torsion and bending, which stiffen this open section under the X load. With
      thin shells, below, the six-story wall is within 1 %. The three-story rotation is printed to one digit, too few
      to test 2 %; ours rounds to it.
    rows: |
      Story,Output Case,UX,UY,RZ
      Roof,X,0.3655,,0.0039
      Roof,Y,,0.7490,
  - <<: *refined
    variant: 3 stories
    vary: {stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX,UY,RZ
      Roof,X,0.0628,,0.0005
      Roof,Y,,0.1058,
  - &shells
    <<: *refined
    source: The same column, with thin shells
    vary: {sections: {wall: {type: thin}}}
    cause: ""
  - <<: *shells
    variant: 3 stories
    vary: {sections: {wall: {type: thin}}, stories: [{names: [L1, L2, Roof], height: 120}]}
    cause: The manual prints one digit, too few to test 2 %. Our figure rounds to it.
    rows: |
      Story,Output Case,UX,UY,RZ
      Roof,X,0.0628,,0.0005
      Roof,Y,,0.1058,

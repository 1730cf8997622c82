title: Example 15e. Wall with thickened edges
group: ETABS example 15, walls
source: CSI, *ETABS Software Verification Examples*, example 15e
model: validation/models/etabs-15e.yaml
figures:
  - &manual
    table: diaphragm_center_of_mass_displacements
    source: "Manual's ETABS column, with `mesh: panel`"
    origin: etabs
    target: digits
    variant: 6 stories
    vary: {mesh: panel}
    rows: |
      Story,Output Case,UX
      Roof,X,0.2822
  - <<: *manual
    variant: 3 stories
    vary: {mesh: panel, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0464
  - &refined
    table: diaphragm_center_of_mass_displacements
    source: Manual's refined SAP2000 column, with the default mesh
    origin: sap2000
    target: 2%
    variant: 6 stories
    rows: |
      Story,Output Case,UX
      Roof,X,0.2899
  - <<: *refined
    variant: 3 stories
    vary: {stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0480

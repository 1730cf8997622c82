title: Example 15c. Coupled walls
group: ETABS example 15, walls
source: CSI, *ETABS Software Verification Examples*, example 15c
model: validation/models/etabs-15c.yaml
notes: >
  ETABS couples the piers with frame beams. The refined model is one wall with openings, whose floors hold the piers but
  not the spandrels. The spring that ties a frame to a `mesh: panel` wall was fitted to the three-story wall with 60 in
  beams.
figures:
  - &e21
    table: joint_displacements
    source: "ETABS 21.1, with `mesh: panel`"
    origin: etabs
    target: 0.1%
    variant: 6 stories, 240 in beams
    vary: {grid: {x: {C: 480, D: 600}}}
    rows: |
      Story,Label,Output Case,UX
      Roof,A-1,X,0.1443628
  - <<: *e21
    variant: 3 stories, 60 in beams
    role: calibrated
    vary: {stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Label,Output Case,UX,UZ,RY
      Roof,A-1,X,0.01870868,,
      L2,A-1,X,0.01096387,,
      L1,A-1,X,0.004057968,,
      Roof,B-1,X,,-0.003783852,3.420390e-05
      Roof,C-1,X,,,2.926528e-05
      Roof,A-1,DEAD,0.0001392515,,
      Roof,B-1,DEAD,,-0.002015903,1.077770e-06
  - <<: *e21
    variant: 3 stories, 240 in beams
    vary: {grid: {x: {C: 480, D: 600}}, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Label,Output Case,UX
      Roof,A-1,X,0.03114236
  - &manual
    table: diaphragm_center_of_mass_displacements
    source: "Manual's ETABS column, with `mesh: panel`"
    origin: etabs
    target: digits
    cause: >
      The manual differs from ETABS 21.1 itself, which agrees with our figures for the three walls that were run in it.
    variant: 6 stories, 60 in beams
    rows: |
      Story,Output Case,UX
      Roof,X,0.0844
  - <<: *manual
    variant: 6 stories, 240 in beams
    vary: {grid: {x: {C: 480, D: 600}}}
    rows: |
      Story,Output Case,UX
      Roof,X,0.1456
  - <<: *manual
    variant: 3 stories, 60 in beams
    role: calibrated
    vary: {stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0188
  - <<: *manual
    variant: 3 stories, 240 in beams
    vary: {grid: {x: {C: 480, D: 600}}, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0313
  - &refined
    table: diaphragm_center_of_mass_displacements
    source: Manual's refined SAP2000 column, with the default mesh
    origin: sap2000
    target: 2%
    variant: 6 stories, 60 in beams
    model: validation/models/etabs-15c-refined.yaml
    rows: |
      Story,Output Case,UX
      Roof,X,0.0869
  - <<: *refined
    variant: 6 stories, 240 in beams
    vary: {walls: [{along: [[0, 0], [600, 0]], section: wall, openings: [{start: 240, width: 240, height: 80}]}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.1505
  - <<: *refined
    variant: 3 stories, 60 in beams
    vary: {stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0200
  - <<: *refined
    variant: 3 stories, 240 in beams
    vary:
      walls: [{along: [[0, 0], [600, 0]], section: wall, openings: [{start: 240, width: 240, height: 80}]}]
      stories: [{names: [L1, L2, Roof], height: 120}]
    rows: |
      Story,Output Case,UX
      Roof,X,0.0332

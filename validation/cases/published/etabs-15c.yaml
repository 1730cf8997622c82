title: Example 15c. Coupled walls
group: ETABS example 15, walls
source: CSI, *ETABS Software Verification Examples*, example 15c
model: validation/models/etabs-15c.yaml
notes: >
  ETABS couples the piers with frame beams. The refined model is one wall with openings, whose floors hold the piers but
  not the spandrels. The spring that ties a frame to a `mesh: panel` wall was fitted to the three-story wall with 60 in
  beams. The manual's refined column is a 20 in mesh, which moves 3 to 8 % less than the converged wall. The converged
  figures are OpenSeesPy's, from plane-stress quads of 10, 5 and 2.5 in, extrapolated by
  `python -m validation.peer.converged_walls`; starting from 20 in instead changes them by 0.2 % at most.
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
    model: validation/models/etabs-15c-refined.yaml
    source: "Manual's refined SAP2000 column, with `mesh: 20 in`"
    origin: sap2000
    target: digits
    variant: 6 stories, 60 in beams
    vary:
      mesh: 20 in
    rows: |
      Story,Output Case,UX
      Roof,X,0.0869
  - <<: *refined
    variant: 6 stories, 240 in beams
    vary:
      walls: [{along: [[0, 0], [600, 0]], section: wall, openings: [{start: 240, width: 240, height: 80}]}]
      mesh: 20 in
    rows: |
      Story,Output Case,UX
      Roof,X,0.1505
  - <<: *refined
    variant: 3 stories, 60 in beams
    vary:
      stories: [{names: [L1, L2, Roof], height: 120}]
      mesh: 20 in
    rows: |
      Story,Output Case,UX
      Roof,X,0.0200
  - <<: *refined
    variant: 3 stories, 240 in beams
    vary:
      walls: [{along: [[0, 0], [600, 0]], section: wall, openings: [{start: 240, width: 240, height: 80}]}]
      stories: [{names: [L1, L2, Roof], height: 120}]
      mesh: 20 in
    rows: |
      Story,Output Case,UX
      Roof,X,0.0332
  - &default
    table: diaphragm_center_of_mass_displacements
    model: validation/models/etabs-15c-refined.yaml
    source: Manual's refined SAP2000 column, with the default mesh
    origin: sap2000
    target: 2%
    cause: >
      The manual's column is a 20 in mesh, which has not converged and is too stiff. The default mesh is graded towards
      openings, so it lies nearer the converged figures.
    variant: 6 stories, 60 in beams
    rows: |
      Story,Output Case,UX
      Roof,X,0.0869
  - <<: *default
    variant: 6 stories, 240 in beams
    vary:
      walls: [{along: [[0, 0], [600, 0]], section: wall, openings: [{start: 240, width: 240, height: 80}]}]
    rows: |
      Story,Output Case,UX
      Roof,X,0.1505
  - <<: *default
    variant: 3 stories, 60 in beams
    vary:
      stories: [{names: [L1, L2, Roof], height: 120}]
    rows: |
      Story,Output Case,UX
      Roof,X,0.0200
  - <<: *default
    variant: 3 stories, 240 in beams
    vary:
      walls: [{along: [[0, 0], [600, 0]], section: wall, openings: [{start: 240, width: 240, height: 80}]}]
      stories: [{names: [L1, L2, Roof], height: 120}]
    rows: |
      Story,Output Case,UX
      Roof,X,0.0332
  - &converged
    table: diaphragm_center_of_mass_displacements
    model: validation/models/etabs-15c-refined.yaml
    source: Converged in OpenSeesPy, with the default mesh
    origin: opensees
    target: 2%
    cause: The corners of openings converge slowly, and the default mesh is still too stiff there.
    variant: 6 stories, 60 in beams
    rows: |
      Story,Output Case,UX
      Roof,X,0.09272
  - <<: *converged
    cause: ""
    variant: 6 stories, 240 in beams
    vary:
      walls: [{along: [[0, 0], [600, 0]], section: wall, openings: [{start: 240, width: 240, height: 80}]}]
    rows: |
      Story,Output Case,UX
      Roof,X,0.1586
  - <<: *converged
    variant: 3 stories, 60 in beams
    vary:
      stories: [{names: [L1, L2, Roof], height: 120}]
    rows: |
      Story,Output Case,UX
      Roof,X,0.02174
  - <<: *converged
    cause: ""
    variant: 3 stories, 240 in beams
    vary:
      walls: [{along: [[0, 0], [600, 0]], section: wall, openings: [{start: 240, width: 240, height: 80}]}]
      stories: [{names: [L1, L2, Roof], height: 120}]
    rows: |
      Story,Output Case,UX
      Roof,X,0.03416
  - &fine
    table: diaphragm_center_of_mass_displacements
    model: validation/models/etabs-15c-refined.yaml
    source: "Converged in OpenSeesPy, with `mesh: fine`"
    origin: opensees
    target: 2%
    variant: 6 stories, 60 in beams
    vary:
      mesh: fine
    rows: |
      Story,Output Case,UX
      Roof,X,0.09272
  - <<: *fine
    variant: 6 stories, 240 in beams
    vary:
      walls: [{along: [[0, 0], [600, 0]], section: wall, openings: [{start: 240, width: 240, height: 80}]}]
      mesh: fine
    rows: |
      Story,Output Case,UX
      Roof,X,0.1586
  - <<: *fine
    variant: 3 stories, 60 in beams
    vary:
      stories: [{names: [L1, L2, Roof], height: 120}]
      mesh: fine
    rows: |
      Story,Output Case,UX
      Roof,X,0.02174
  - <<: *fine
    variant: 3 stories, 240 in beams
    vary:
      walls: [{along: [[0, 0], [600, 0]], section: wall, openings: [{start: 240, width: 240, height: 80}]}]
      stories: [{names: [L1, L2, Roof], height: 120}]
      mesh: fine
    rows: |
      Story,Output Case,UX
      Roof,X,0.03416

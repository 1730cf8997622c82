title: Example 15b. Wall on columns
group: ETABS example 15, walls
source: CSI, *ETABS Software Verification Examples*, example 15b
model: validation/models/etabs-15b.yaml
notes: >
  ETABS has a wall 240 in long on two frame columns. The refined model is 280 in long, on two legs of membranes. The
  spring that ties a frame to the corner of a `mesh: panel` wall was fitted to this case. The manual's refined column is
  a 20 in mesh, which moves 7 to 9 % less than the converged wall. The converged figures are OpenSeesPy's, from
  plane-stress quads of 10, 5 and 2.5 in, extrapolated by `python -m validation.peer.converged_walls`; starting from 20 in
  instead changes them by 0.2 %.
figures:
  - table: joint_displacements
    source: "ETABS 21.1, with `mesh: panel`"
    origin: etabs
    target: 0.1%
    role: calibrated
    rows: |
      Story,Label,Output Case,UX,UZ,RY
      Roof,A-1,X,0.06905413,0.01450370,0.0001449305
      L2,A-1,X,0.05235660,0.01261605,9.090801e-05
      L1,A-1,X,0.03899676,0.006077838,0.0001549459
  - table: diaphragm_center_of_mass_displacements
    source: "Manual's ETABS column, with `mesh: panel`"
    origin: etabs
    target: digits
    role: calibrated
    rows: |
      Story,Output Case,UX
      Roof,X,0.0691
      L2,X,0.0524
      L1,X,0.0390
  - &refined
    table: diaphragm_center_of_mass_displacements
    source: "Manual's refined SAP2000 column, with `mesh: 20 in`"
    origin: sap2000
    target: digits
    model: validation/models/etabs-15b-refined.yaml
    vary: {mesh: 20 in}
    variant: two legs
    rows: |
      Story,Output Case,UX
      Roof,X,0.0671
      L2,X,0.0530
      L1,X,0.0412
  - &default
    <<: *refined
    source: Manual's refined SAP2000 column, with the default mesh
    target: 2%
    vary: {}
    cause: >
      The manual's column is a 20 in mesh, which has not converged and is too stiff. The default mesh is graded towards
      openings, so it lies nearer the converged figures.
  - <<: *default
    variant: one wall with an opening
    vary: &opening
      walls:
        - {along: [A-1, D-1], stories: L1, section: legs, openings: [{start: 40, width: 200, height: 120}]}
        - {along: [A-1, D-1], stories: L2..Roof, section: wall}
  - &converged
    <<: *default
    source: Converged in OpenSeesPy, with the default mesh
    origin: opensees
    cause: The corners of openings converge slowly, and the default mesh is still too stiff there.
    rows: &limit |
      Story,Output Case,UX
      Roof,X,0.07187
      L2,X,0.05755
      L1,X,0.04548
  - <<: *converged
    variant: one wall with an opening
    vary: *opening
  - table: diaphragm_center_of_mass_displacements
    source: "Converged in OpenSeesPy, with `mesh: fine`"
    origin: opensees
    target: 2%
    model: validation/models/etabs-15b-refined.yaml
    vary: {mesh: fine}
    variant: two legs
    rows: *limit

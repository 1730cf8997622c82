title: Example 15a. Plane walls
group: ETABS example 15, walls
source: CSI, *ETABS Software Verification Examples*, example 15a
model: validation/models/etabs-15a.yaml
notes: >
  The manual gives two answers for each wall, under 100 kip at the roof. Its ETABS column has one membrane for each
  panel and story, which `mesh: panel` reproduces. Its SAP2000 column has a refined mesh, and is the target for our
  default mesh. **That column is not converged itself.** Elements of 20 in reproduce it, and our default mesh is much
  the same. Finer meshes are more flexible: by 2 % in the one-story square wall, and by 6 to 10 % in examples 15b and
  15c.

  **Our membrane was identified by fitting ETABS 21.1's output** for the one-story walls here, for example 15b, and for
  the three-story wall of 15c with short beams. Those figures are counted as calibrated; the rest are predictions.
figures:
  - &e21
    table: joint_displacements
    source: "ETABS 21.1, with `mesh: panel`"
    origin: etabs
    target: 0.1%
    variant: 6 stories, 120 in long
    vary: {mesh: panel}
    rows: |
      Story,Label,Output Case,UX,UZ,RY
      Roof,A-1,X,2.393210,0.2964043,0.004958862
  - <<: *e21
    variant: 3 stories, 360 in long
    vary: {mesh: panel, grid: {x: {B: 360}}, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Label,Output Case,UX,UZ,RY
      Roof,A-1,X,0.01698072,0.008040644,5.402182e-05
  - <<: *e21
    variant: 1 story, 120 in long
    role: calibrated
    vary: {mesh: panel, stories: [{name: Roof, height: 120}]}
    rows: |
      Story,Label,Output Case,UX,UZ,RY
      Roof,A-1,X,0.01446429,0.008154762,0.0001587302
  - <<: *e21
    variant: 1 story, 360 in long
    role: calibrated
    vary: {mesh: panel, grid: {x: {B: 360}}, stories: [{name: Roof, height: 120}]}
    rows: |
      Story,Label,Output Case,UX,UZ,RY
      Roof,A-1,X,0.002457335,0.0008523965,1.876059e-05
  - <<: *e21
    variant: 1 story, 720 in long
    role: calibrated
    vary: {mesh: panel, grid: {x: {B: 720}}, stories: [{name: Roof, height: 120}]}
    rows: |
      Story,Label,Output Case,UX,UZ,RY
      Roof,A-1,X,0.001137376,0.0002068509,9.081245e-06
  - &manual
    table: diaphragm_center_of_mass_displacements
    source: "Manual's ETABS column, with `mesh: panel`"
    origin: etabs
    target: digits
    variant: 6 stories, 360 in long
    vary: {mesh: panel, grid: {x: {B: 360}}}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0986
  - <<: *manual
    variant: 6 stories, 120 in long
    vary: {mesh: panel}
    cause: >
      The manual differs from ETABS 21.1 itself, which gives 2.39321 for CSI's own model.
    rows: |
      Story,Output Case,UX
      Roof,X,2.3921
  - <<: *manual
    variant: 6 stories, 720 in long
    vary: {mesh: panel, grid: {x: {B: 720}}}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0172
  - <<: *manual
    variant: 3 stories, 120 in long
    vary: {mesh: panel, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.3071
  - <<: *manual
    variant: 3 stories, 360 in long
    vary: {mesh: panel, grid: {x: {B: 360}}, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0170
  - <<: *manual
    variant: 3 stories, 720 in long
    vary: {mesh: panel, grid: {x: {B: 720}}, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0046
  - <<: *manual
    variant: 1 story, 120 in long
    role: calibrated
    vary: {mesh: panel, stories: [{name: Roof, height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0145
  - <<: *manual
    variant: 1 story, 360 in long
    role: calibrated
    vary: {mesh: panel, grid: {x: {B: 360}}, stories: [{name: Roof, height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0025
  - <<: *manual
    variant: 1 story, 720 in long
    role: calibrated
    vary: {mesh: panel, grid: {x: {B: 720}}, stories: [{name: Roof, height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0011
  - &refined
    table: diaphragm_center_of_mass_displacements
    source: Manual's refined SAP2000 column, with the default mesh
    origin: sap2000
    target: 2%
    variant: 6 stories, 120 in long
    rows: |
      Story,Output Case,UX
      Roof,X,2.4287
  - <<: *refined
    variant: 6 stories, 360 in long
    vary: {grid: {x: {B: 360}}}
    rows: |
      Story,Output Case,UX
      Roof,X,0.1031
  - <<: *refined
    variant: 6 stories, 720 in long
    vary: {grid: {x: {B: 720}}}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0186
  - <<: *refined
    variant: 3 stories, 120 in long
    vary: {stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.3205
  - <<: *refined
    variant: 3 stories, 360 in long
    vary: {grid: {x: {B: 360}}, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0187
  - <<: *refined
    variant: 3 stories, 720 in long
    vary: {grid: {x: {B: 720}}, stories: [{names: [L1, L2, Roof], height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0052
  - <<: *refined
    variant: 1 story, 120 in long
    vary: {stories: [{name: Roof, height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0185
  - <<: *refined
    variant: 1 story, 360 in long
    vary: {grid: {x: {B: 360}}, stories: [{name: Roof, height: 120}]}
    rows: |
      Story,Output Case,UX
      Roof,X,0.0029
  - <<: *refined
    variant: 1 story, 720 in long
    vary: {grid: {x: {B: 720}}, stories: [{name: Roof, height: 120}]}
    cause: >
      The manual prints two digits, too few to test 2 %. Our figure rounds to them.
    rows: |
      Story,Output Case,UX
      Roof,X,0.0013

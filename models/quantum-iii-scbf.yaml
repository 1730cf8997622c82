# A special concentrically braced frame of American Eagle Outfitters' Quantum III, from Appendix B of
# Sam Jannotti's Penn State Architectural Engineering senior thesis (2008).
# The report has no plan, so each frame stands alone.
#
# Each input is given (by the report), inferred (with the reason) or calibrated (to the figure named).

format: 1
title: Quantum III, chevron frame (SCBF)
units: kip, in
plane: xz

materials:
  steel: {E: 29000 ksi, nu: 0.3}

sections:          # given for one story (Figure 70); inferred: the same in all, as there is no schedule
  column: {material: steel, shape: W14X370}
  beam: {material: steel, shape: W36X361}
  brace: {material: steel, shape: W18X119}

grid:              # given
  x: {A: 0, B: 30 ft}
  y: {1: 0}

stories:           # given
  - {name: STORY1, height: 162.5}
  - {names: STORY2..STORY7, height: 164}

base: pinned       # inferred: from the first story's deflection in Figure 67

columns:
  - {at: [A-1, B-1], section: column}

beams:             # inferred: fixed ends, since Figure 69 shows end moments
  - {along: [A-1, B-1], section: beam}

braces:            # pattern given; inferred: pinned ends
  - {along: [A-1, B-1], pattern: chevron, section: brace}

floors:            # inferred: rigid, as in the building's model, whose beams show no axial force
  - {name: D1}

loads:
  LATERAL:         # inferred: the report says 10 kip, but Figure 67's deflections are of 100 kip's size
    story_forces:
      - {stories: STORY7, FX: 100}
  SEISMIC:         # given: NT-B's share in Figure 68
    type: seismic
    story_forces:
      - {stories: STORY7, FX: 79.33}
      - {stories: STORY6, FX: 146.58}
      - {stories: STORY5, FX: 118.77}
      - {stories: STORY4, FX: 91.50}
      - {stories: STORY3, FX: 65.76}
      - {stories: STORY2, FX: 40.60}
      - {stories: STORY1, FX: 16.76}

# An eccentrically braced frame of American Eagle Outfitters' Quantum III, from Appendix B of
# Sam Jannotti's Penn State Architectural Engineering senior thesis (2008).
# The report has no plan or elevation. This one bay is about twice as flexible as ETABS's frame.
#
# Each input is given (by the report), inferred (with the reason) or calibrated (to the figure named).

format: 1
title: Quantum III, eccentrically braced frame (EBF)
units: kip, in
plane: xz

materials:
  steel: {E: 29000 ksi, nu: 0.3}

sections:          # beam and brace given for one story (Figure 72); inferred: the same in all
  column: {material: steel, shape: W14X370}    # inferred: as in the chevron frame
  beam: {material: steel, shape: W24X279}
  brace: {material: steel, shape: W18X143}

grid:              # given
  x: {A: 0, B: 30 ft}
  y: {1: 0}

stories:           # given
  - {name: STORY1, height: 162.5}
  - {names: STORY2..STORY7, height: 164}

base: pinned       # inferred: as in the chevron frame

columns:
  - {at: [A-1, B-1], section: column}

beams:             # inferred: fixed ends, as in the chevron frame
  - {along: [A-1, B-1], section: beam}

braces:            # link given; inferred: at midspan, the usual place
  - {along: [A-1, B-1], pattern: eccentric, link: 48, section: brace}

floors:            # inferred: rigid, as in the building's model, whose beams show no axial force
  - {name: D1}

loads:
  LATERAL:         # inferred: the report says 10 kip, but Figure 67's deflections are of 100 kip's size
    story_forces:
      - {stories: STORY7, FX: 100}
  SEISMIC:         # given: VT-A's share in Figure 68
    type: seismic
    story_forces:
      - {stories: STORY7, FX: 152.67}
      - {stories: STORY6, FX: 276.56}
      - {stories: STORY5, FX: 217.51}
      - {stories: STORY4, FX: 163.54}
      - {stories: STORY3, FX: 112.10}
      - {stories: STORY2, FX: 67.03}
      - {stories: STORY1, FX: 29.71}

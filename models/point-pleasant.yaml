# Building 1 of Point Pleasant Apartments, New Jersey, from Ryan Flynn's Technical Report 3 (Penn State
# Architectural Engineering senior thesis, 2007): strap-braced panels over a concrete podium.
# Both diagonals of a panel act, as in the report's linear ETABS run. A real strap takes tension
# only, so the building sways 1.8 times as far: add `tension_only: true` to each brace to see it.
#
# Each input is given (by the report), inferred (with the reason) or calibrated (to the figure named).

format: 1
title: Point Pleasant Apartments, strap-braced panels
units: kip, ft

materials:
  steel: {E: 29000 ksi, nu: 0.3}
  concrete: {E: 3605 ksi, nu: 0.2}    # inferred: ordinary 4000 psi concrete

sections:          # sizes given
  strap: {material: steel, A: 0.2852 in2}    # 4 in wide; inferred: 14 gauge is 0.0713 in
  post: {material: steel, shape: tube, depth: 3.5 in, width: 3.5 in, thickness: 0.5 in}
  podium: {material: concrete, thickness: 12 in}

grid:              # given: the plan as a rectangle, here about its centre; X runs east
  x: {A: -76.17, B: 76.17}
  y: {1: -46.5, 2: 46.5}

stories:           # given
  - {name: L1, elevation: 11}
  - {name: L2, elevation: 21.83}
  - {name: L3, elevation: 32.67}
  - {name: L4, elevation: 43.5}
  - {name: Attic, elevation: 53.5}

walls:             # inferred: solid all round, as the garage's openings are not given
  - {along: [A-1, B-1, B-2, A-2, A-1], stories: L1, section: podium}

# Given: panels 9.5 ft long, placed about symmetrically, of which only some reach the attic.
# Calibrated to ETABS's seismic displacements: 17 along X and 18 along Y; 7 each way in the top story.
# Their places are not given. In a symmetric plan they affect only the torsional modes.
braces:
  # Along X, to the attic
  - {along: [[-60.75, -40], [-51.25, -40]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[-4.75, -40], [4.75, -40]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[51.25, -40], [60.75, -40]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[-4.75, 0], [4.75, 0]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[-60.75, 40], [-51.25, 40]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[-4.75, 40], [4.75, 40]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[51.25, 40], [60.75, 40]], stories: L2..Attic, pattern: x, section: strap}
  # Along X, to level 4
  - {along: [[-60.75, -15], [-51.25, -15]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[-32.75, -15], [-23.25, -15]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[-4.75, -15], [4.75, -15]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[23.25, -15], [32.75, -15]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[51.25, -15], [60.75, -15]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[-60.75, 15], [-51.25, 15]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[-32.75, 15], [-23.25, 15]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[-4.75, 15], [4.75, 15]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[23.25, 15], [32.75, 15]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[51.25, 15], [60.75, 15]], stories: L2..L4, pattern: x, section: strap}
  # Along Y, to the attic
  - {along: [[-70, -32.75], [-70, -23.25]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[-70, -4.75], [-70, 4.75]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[-70, 23.25], [-70, 32.75]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[0, 23.25], [0, 32.75]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[70, -32.75], [70, -23.25]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[70, -4.75], [70, 4.75]], stories: L2..Attic, pattern: x, section: strap}
  - {along: [[70, 23.25], [70, 32.75]], stories: L2..Attic, pattern: x, section: strap}
  # Along Y, to level 4
  - {along: [[-42, -32.75], [-42, -23.25]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[-42, -4.75], [-42, 4.75]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[-42, 23.25], [-42, 32.75]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[-14, -32.75], [-14, -23.25]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[-14, 23.25], [-14, 32.75]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[0, -32.75], [0, -23.25]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[14, -32.75], [14, -23.25]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[14, 23.25], [14, 32.75]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[42, -32.75], [42, -23.25]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[42, -4.75], [42, 4.75]], stories: L2..L4, pattern: x, section: strap}
  - {along: [[42, 23.25], [42, 32.75]], stories: L2..L4, pattern: x, section: strap}

columns:
  - section: post    # along X, to the attic
    stories: L2..Attic
    at: [
      [-60.75, -40], [-51.25, -40], [-4.75, -40], [4.75, -40], [51.25, -40], [60.75, -40],
      [-4.75, 0], [4.75, 0], [-60.75, 40], [-51.25, 40], [-4.75, 40], [4.75, 40],
      [51.25, 40], [60.75, 40],
    ]
  - section: post    # along X, to level 4
    stories: L2..L4
    at: [
      [-60.75, -15], [-51.25, -15], [-32.75, -15], [-23.25, -15], [-4.75, -15], [4.75, -15],
      [23.25, -15], [32.75, -15], [51.25, -15], [60.75, -15], [-60.75, 15], [-51.25, 15],
      [-32.75, 15], [-23.25, 15], [-4.75, 15], [4.75, 15], [23.25, 15], [32.75, 15],
      [51.25, 15], [60.75, 15],
    ]
  - section: post    # along Y, to the attic
    stories: L2..Attic
    at: [
      [-70, -32.75], [-70, -23.25], [-70, -4.75], [-70, 4.75], [-70, 23.25], [-70, 32.75],
      [0, 23.25], [0, 32.75], [70, -32.75], [70, -23.25], [70, -4.75], [70, 4.75],
      [70, 23.25], [70, 32.75],
    ]
  - section: post    # along Y, to level 4
    stories: L2..L4
    at: [
      [-42, -32.75], [-42, -23.25], [-42, -4.75], [-42, 4.75], [-42, 23.25], [-42, 32.75],
      [-14, -32.75], [-14, -23.25], [-14, 23.25], [-14, 32.75], [0, -32.75], [0, -23.25],
      [14, -32.75], [14, -23.25], [14, 23.25], [14, 32.75], [42, -32.75], [42, -23.25],
      [42, -4.75], [42, 4.75], [42, 23.25], [42, 32.75],
    ]

supports:          # inferred: the podium's 12 in slab and its columns hold up every post
  - support: [UZ]
    stories: L1
    at: [
      [-60.75, -40], [-51.25, -40], [-4.75, -40], [4.75, -40], [51.25, -40], [60.75, -40],
      [-4.75, 0], [4.75, 0], [-60.75, 40], [-51.25, 40], [-4.75, 40], [4.75, 40],
      [51.25, 40], [60.75, 40], [-60.75, -15], [-51.25, -15], [-32.75, -15], [-23.25, -15],
      [-4.75, -15], [4.75, -15], [23.25, -15], [32.75, -15], [51.25, -15], [60.75, -15],
      [-60.75, 15], [-51.25, 15], [-32.75, 15], [-23.25, 15], [-4.75, 15], [4.75, 15],
      [23.25, 15], [32.75, 15], [51.25, 15], [60.75, 15], [-70, -32.75], [-70, -23.25],
      [-70, -4.75], [-70, 4.75], [-70, 23.25], [-70, 32.75], [0, 23.25], [0, 32.75],
      [70, -32.75], [70, -23.25], [70, -4.75], [70, 4.75], [70, 23.25], [70, 32.75],
      [-42, -32.75], [-42, -23.25], [-42, -4.75], [-42, 4.75], [-42, 23.25], [-42, 32.75],
      [-14, -32.75], [-14, -23.25], [-14, 23.25], [-14, 32.75], [0, -32.75], [0, -23.25],
      [14, -32.75], [14, -23.25], [14, 23.25], [14, 32.75], [42, -32.75], [42, -23.25],
      [42, -4.75], [42, 4.75], [42, 23.25], [42, 32.75],
    ]

# Calibrated to ETABS's E-W period of 0.9656 s: 0.8 of the report's 2330, 1120 and 323 kip.
floors:
  - {stories: L1, weight: 1864 kip, outline: [A-1, B-1, B-2, A-2]}
  - {stories: L2..L4, weight: 896 kip, outline: [A-1, B-1, B-2, A-2]}
  - {stories: Attic, weight: 258 kip, outline: [A-1, B-1, B-2, A-2]}

# Given, at the centre of mass. As in ETABS, the roof peak's seismic force is added to the attic's and
# its wind is left out. The seismic forces are the report's, which multiply h by k instead of raising it.
loads:
  EQ-EW:
    type: seismic
    story_forces:
      - {stories: Attic, FX: 17.793}
      - {stories: L4, FX: 43.976}
      - {stories: L3, FX: 33.028}
      - {stories: L2, FX: 22.069}
      - {stories: L1, FX: 23.134}
  EQ-NS:
    type: seismic
    story_forces:
      - {stories: Attic, FY: 18.810}
      - {stories: L4, FY: 46.489}
      - {stories: L3, FY: 34.915}
      - {stories: L2, FY: 23.330}
      - {stories: L1, FY: 24.456}
  WIND-EW:
    type: wind
    story_forces:
      - {stories: Attic, FX: 28.467}
      - {stories: L4, FX: 34.474}
      - {stories: L3, FX: 34.686}
      - {stories: L2, FX: 33.116}
      - {stories: L1, FX: 31.748}
  WIND-NS:
    type: wind
    story_forces:
      - {stories: Attic, FY: 48.305}
      - {stories: L4, FY: 61.743}
      - {stories: L3, FY: 62.337}
      - {stories: L2, FY: 59.810}
      - {stories: L1, FY: 57.634}

modes: 6

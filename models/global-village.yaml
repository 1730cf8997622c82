# The north leg of Global Village at the Rochester Institute of Technology, from Chris VandeLogt's
# Lateral System Analysis (Penn State Architectural Engineering senior thesis, 2011). As in its
# ETABS model, six braced frames run up to the roof and the wood shear walls are left out.
#
# Each input is given (by the report), inferred (with the reason) or calibrated (to the figure named).

format: 1
title: Global Village, six braced frames
units: kip, in

materials:
  steel: {E: 29000 ksi, nu: 0.3}

sections:          # given, as the most common sizes; there is no schedule
  column: {material: steel, shape: W12X120}
  beam: {material: steel, shape: W24X146}
  HSS9: {material: steel, shape: HSS9X9X1/2}
  HSS7: {material: steel, shape: HSS7X7X1/2}
  HSS6: {material: steel, shape: HSS6X6X1/2}

# Given: lines A, B, D, F, 1 and 3 (Table 12), and line 2, where the sketched brace stops 8 ft short.
# C and E inferred: Table 12's centres fit two equal X frames that start on B and D.
grid:
  x: {A: 268, B: 927.5, C: 1161.9, D: 1599.5, E: 1833.9, F: 2271.4}
  y: {1: 283, 2: 538, 3: 634}

stories:           # given
  - {name: 2nd, elevation: 14 ft}
  - {name: 3rd, elevation: 26.66 ft}
  - {name: 4th, elevation: 37.33 ft}
  - {name: Pent, elevation: 48 ft}
  - {name: Roof, elevation: 58.41 ft}

# Inferred from WB-1's 16.12 in under 100 kip: pinned bases, pinned beams and column webs along X.
# With any one of these changed it moves 9 in or less.
base: pinned

columns:
  - {at: [A-1, A-3, B-1, B-3, C-1, D-1, D-3, E-1, F-1, F-3], section: column}

beams:
  - {along: [A-1, A-3], section: beam, ends: pinned, system: WB-1}
  - {along: [B-1, B-3], section: beam, ends: pinned, system: WB-2}
  - {along: [D-1, D-3], section: beam, ends: pinned, system: WB-3}
  - {along: [F-1, F-3], section: beam, ends: pinned, system: WB-4}
  - {along: [B-1, C-1], section: beam, ends: pinned, system: WB-5}
  - {along: [D-1, E-1], section: beam, ends: pinned, system: WB-6}

braces:
  # First story. Given: WB-1 has none, and WB-2 has the long brace. Inferred: the short brace that
  # meets it, from the long one's 195.51 kip; WB-3 and WB-4 alike, from their equal stiffness.
  - {along: [B-1, B-2], stories: 2nd, section: HSS9, system: WB-2}
  - {along: [B-3, B-2], stories: 2nd, section: HSS9, system: WB-2}
  - {along: [D-1, D-2], stories: 2nd, section: HSS9, system: WB-3}
  - {along: [D-3, D-2], stories: 2nd, section: HSS9, system: WB-3}
  - {along: [F-1, F-2], stories: 2nd, section: HSS9, system: WB-4}
  - {along: [F-3, F-2], stories: 2nd, section: HSS9, system: WB-4}
  # Inferred from the words "cross bracing": an X everywhere else, with the smaller Y size above.
  - {along: [A-1, A-3], stories: 3rd..Roof, pattern: x, section: HSS6, system: WB-1}
  - {along: [B-1, B-3], stories: 3rd..Roof, pattern: x, section: HSS6, system: WB-2}
  - {along: [D-1, D-3], stories: 3rd..Roof, pattern: x, section: HSS6, system: WB-3}
  - {along: [F-1, F-3], stories: 3rd..Roof, pattern: x, section: HSS6, system: WB-4}
  - {along: [B-1, C-1], pattern: x, section: HSS7, system: WB-5}
  - {along: [D-1, E-1], pattern: x, section: HSS7, system: WB-6}

# Given: the weights (Table 8) and their centres (Table 10). The radius is the 223 by 52.8 ft plan's.
floors:
  - {stories: 2nd,  weight: 1196 kip, center: [1316.543, 318.702], radius_of_gyration: 66.15 ft}
  - {stories: 3rd,  weight: 1195 kip, center: [1315.485, 318.866], radius_of_gyration: 66.15 ft}
  - {stories: 4th,  weight: 1071 kip, center: [1315.475, 318.907], radius_of_gyration: 66.15 ft}
  - {stories: Pent, weight: 2481 kip, center: [1315.583, 318.036], radius_of_gyration: 66.15 ft}
  - {stories: Roof, weight: 760 kip,  center: [1315.522, 318.399], radius_of_gyration: 66.15 ft}

loads:
  # Given (Table 8), and kept as ETABS had them, although the table raises w h, not h, to the power k.
  EQX:
    type: seismic
    story_forces:
      - {stories: Roof, FX: 63.52}
      - {stories: Pent, FX: 179.19}
      - {stories: 4th,  FX: 52.30}
      - {stories: 3rd,  FX: 40.48}
      - {stories: 2nd,  FX: 19.59}
  EQY:
    type: seismic
    story_forces:
      - {stories: Roof, FY: 63.52}
      - {stories: Pent, FY: 179.19}
      - {stories: 4th,  FY: 52.30}
      - {stories: 3rd,  FY: 40.48}
      - {stories: 2nd,  FY: 19.59}
  # Inferred: building C's windward and leeward pressures (Tables 4 and 6) on each level's share of
  # the 62.5 ft face, at the plan's centre. This is load case 1 of ASCE 7-10 Figure 27.4-8.
  WX:
    type: wind
    story_forces:
      - {stories: Roof, FX: 15.53, at: [1338, 317]}
      - {stories: Pent, FX: 26.09, at: [1338, 317]}
      - {stories: 4th,  FX: 21.43, at: [1338, 317]}
      - {stories: 3rd,  FX: 22.47, at: [1338, 317]}
      - {stories: 2nd,  FX: 24.09, at: [1338, 317]}
  WY:
    type: wind
    story_forces:
      - {stories: Roof, FY: 63.35,  at: [1338, 317]}
      - {stories: Pent, FY: 106.41, at: [1338, 317]}
      - {stories: 4th,  FY: 87.40,  at: [1338, 317]}
      - {stories: 3rd,  FY: 91.64,  at: [1338, 317]}
      - {stories: 2nd,  FY: 98.24,  at: [1338, 317]}

modes: 6

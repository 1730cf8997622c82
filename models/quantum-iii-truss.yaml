# The preliminary chevron truss of American Eagle Outfitters' Quantum III, from Appendix B of
# Sam Jannotti's Penn State Architectural Engineering senior thesis (2008).
# This is Figure 66: pin-jointed and determinate, so its forces follow from statics alone.
#
# Each input is given (by the report), inferred (with the reason) or calibrated (to the figure named).

format: 1
title: Quantum III, determinate chevron truss
units: kip, in
plane: xz

materials:
  steel: {E: 29000 ksi, nu: 0.3}

sections:          # given; an area alone makes a truss bar
  column-L2: {material: steel, A: 59.37}
  column-L3: {material: steel, A: 46.93}
  column-L4: {material: steel, A: 34.85}
  column-L5: {material: steel, A: 23.49}
  column-L6: {material: steel, A: 13.30}
  column-L7: {material: steel, A: 5.00}
  girder-L2: {material: steel, A: 13.48}
  girder-L3: {material: steel, A: 13.28}
  girder-L4: {material: steel, A: 12.80}
  girder-L5: {material: steel, A: 11.96}
  girder-L6: {material: steel, A: 10.66}
  girder-L7: {material: steel, A: 8.66}
  brace-L2: {material: steel, A: 18.16}
  brace-L3: {material: steel, A: 17.97}
  brace-L4: {material: steel, A: 17.31}
  brace-L5: {material: steel, A: 16.18}
  brace-L6: {material: steel, A: 14.42}
  brace-L7: {material: steel, A: 11.71}
  brace-Roof: {material: steel, A: 7.18}
  rigid: {material: steel, A: 1e6}    # inferred: the report gives the roof girder no strain

grid:              # given
  x: {A: 0, B: 30 ft}
  y: {1: 0}

stories:           # given
  - {name: L2, height: 162.5}
  - {names: L3..L7, height: 164}
  - {name: Roof, height: 175}

base: pinned

columns:           # the top story's carry nothing and have no area in the report
  - {at: [A-1, B-1], stories: L2, section: column-L2}
  - {at: [A-1, B-1], stories: L3, section: column-L3}
  - {at: [A-1, B-1], stories: L4, section: column-L4}
  - {at: [A-1, B-1], stories: L5, section: column-L5}
  - {at: [A-1, B-1], stories: L6, section: column-L6}
  - {at: [A-1, B-1], stories: L7..Roof, section: column-L7}

beams:
  - {along: [A-1, B-1], stories: L2, section: girder-L2}
  - {along: [A-1, B-1], stories: L3, section: girder-L3}
  - {along: [A-1, B-1], stories: L4, section: girder-L4}
  - {along: [A-1, B-1], stories: L5, section: girder-L5}
  - {along: [A-1, B-1], stories: L6, section: girder-L6}
  - {along: [A-1, B-1], stories: L7, section: girder-L7}
  - {along: [A-1, B-1], stories: Roof, section: rigid}

braces:
  - {along: [A-1, B-1], stories: L2, pattern: chevron, section: brace-L2}
  - {along: [A-1, B-1], stories: L3, pattern: chevron, section: brace-L3}
  - {along: [A-1, B-1], stories: L4, pattern: chevron, section: brace-L4}
  - {along: [A-1, B-1], stories: L5, pattern: chevron, section: brace-L5}
  - {along: [A-1, B-1], stories: L6, pattern: chevron, section: brace-L6}
  - {along: [A-1, B-1], stories: L7, pattern: chevron, section: brace-L7}
  - {along: [A-1, B-1], stories: Roof, pattern: chevron, section: brace-Roof}

# Given: 0.3400913 of the building's story forces. Inferred from the girder forces: half on each column line.
loads:
  SEISMIC:
    type: seismic
    joint_loads:
      - {at: [A-1, B-1], stories: Roof, FX: 52.9420}
      - {at: [A-1, B-1], stories: L7, FX: 96.8767}
      - {at: [A-1, B-1], stories: L6, FX: 77.3776}
      - {at: [A-1, B-1], stories: L5, FX: 58.9288}
      - {at: [A-1, B-1], stories: L4, FX: 41.4266}
      - {at: [A-1, B-1], stories: L3, FX: 25.2069}
      - {at: [A-1, B-1], stories: L2, FX: 10.7500}

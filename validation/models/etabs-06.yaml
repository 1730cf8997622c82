format: 1
title: ETABS example 6, Bathe and Wilson's nine-story, ten-bay frame
units: kip, ft
plane: xz

materials:
  steel: {E: 432000}

sections:
  member: {material: steel, A: 3, I33: 1}

grid:
  x: {A: 0, B: 20, C: 40, D: 60, E: 80, F: 100, G: 120, H: 140, J: 160, K: 180, L: 200}
  y: {1: 0}

stories:
  - {names: [L1..L8, Roof], height: 10}

columns:
  - {at: all, section: member}

beams:
  - {along: all, section: member}

# The members' mass, 3 per foot, lumped at rigid floors.
floors:
  - {stories: L1..L8, mass: 930, center: F-1}
  - {stories: Roof, mass: 765, center: F-1}

modes: 3

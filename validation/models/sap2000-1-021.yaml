format: 1
title: SAP2000 1-021, Bathe and Wilson's nine-story, ten-bay frame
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

# The members' mass, 3 per foot, with half of each member's at each of its ends. There are no rigid floors.
masses:
  - {at: [A-1, L-1], stories: L1..L8, UX: 60, UZ: 60}
  - {at: [A-1, L-1], stories: Roof, UX: 45, UZ: 45}
  - {at: &inner [B-1, C-1, D-1, E-1, F-1, G-1, H-1, J-1, K-1], stories: L1..L8, UX: 90, UZ: 90}
  - {at: *inner, stories: Roof, UX: 75, UZ: 75}

modes: 3

format: 1
title: ETABS example 4, single-story frame with unequal columns
units: kip, in

materials:
  concrete: {E: 3000}

# The example has rigid beams, and columns that only bend.
sections:
  C24X24: {material: concrete, A: 1e7, I33: 27648, I22: 27648}
  C18X18: {material: concrete, A: 1e7, I33: 8748, I22: 8748}
  beam: {material: concrete, A: 1e7, I33: 1e10, I22: 1e10}

grid:
  x: {A: -15 ft, B: 15 ft}
  y: {1: -15 ft, 2: 15 ft}

stories:
  - {name: Roof, height: 15 ft}

columns:
  - {at: [A-1, B-1], section: C24X24, end_offsets: [0, 36], rigid_zone: 1}
  - {at: [A-2, B-2], section: C18X18, end_offsets: [0, 36], rigid_zone: 1}

beams:
  - {along: all, section: beam}

# 135 kip with the example's g of 386.4 in/s2, spread over the 30 ft square.
floors:
  - {mass: 0.349378882 kip-s2/in, outline: [A-1, B-1, B-2, A-2]}

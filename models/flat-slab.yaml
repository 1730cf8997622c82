format: 1
title: Flat-slab building with a core, P-delta and a response spectrum
units: kN, m

materials:
  concrete: {E: 30 GPa, nu: 0.2, unit_weight: 24}

sections:
  column: {material: concrete, shape: rectangle, depth: 500 mm, width: 500 mm, modifiers: {I33: 0.7, I22: 0.7}}
  edge: {material: concrete, shape: rectangle, depth: 600 mm, width: 300 mm, modifiers: {I33: 0.35}}
  wall: {material: concrete, thickness: 250 mm, modifiers: {f22: 0.7}}
  slab: {material: concrete, thickness: 220 mm, modifiers: {m11: 0.25, m22: 0.25, m12: 0.25}}

grid:
  x: {A: 0, B: 7, C: 13, D: 20}
  y: {1: 0, 2: 6, 3: 11, 4: 17}

stories:
  - {name: L1, height: 4.2}
  - {names: [L2, L3, Roof], height: 3.3}

end_offsets: auto

columns:
  - {at: [A-1, B-1, C-1, D-1, A-2, D-2, A-3, D-3, A-4, B-4, C-4, D-4], section: column}

beams:
  - {along: [A-1, B-1, C-1, D-1, D-2, D-3, D-4, C-4, B-4, A-4, A-3, A-2, A-1], section: edge}

walls:
  - {along: [B-2, B-3, C-3, C-2], section: wall, pier: Core, system: Core}

floors:
  - outline: [A-1, D-1, D-4, A-4]
    openings: [[B-2, C-2, C-3, B-3]]
    section: slab
    diaphragm: semi-rigid
    weight: 1.5 kPa
    load: DEAD

section_cuts:
  West: {along: [[3.5, 0], [3.5, 17]]}

mass_source: {cases: {LIVE: 0.25}}

spectra:
  site: [[0, 0.32], [0.1, 0.8], [0.5, 0.8], [0.75, 0.533], [1, 0.4], [2, 0.2], [4, 0.1]]

loads:
  DEAD: {type: dead, self_weight: 1}
  LIVE: {type: live, shell_loads: [{shells: floors, pressure: 2.5 kPa}]}
  EX: {spectrum: {function: site, direction: X, scale: 1/5, eccentricity: 5%, at_least: 1500 kN}}
  EY: {spectrum: {function: site, direction: Y, scale: 1/5, eccentricity: 5%, at_least: 1500 kN}}

p_delta: {DEAD: 1.2, LIVE: 0.5}

combinations:
  Gravity: {DEAD: 1.2, LIVE: 1.6}
  SeismicX: {DEAD: 1.2, LIVE: 0.5, EX: 1, EY: 0.3}
  SeismicY: {DEAD: 1.2, LIVE: 0.5, EX: 0.3, EY: 1}
  Design: {type: envelope, cases: [Gravity, SeismicX, SeismicY]}

# A medical office in Sharon, Pennsylvania, from Daniel Goff's Technical Report IV (Penn State
# Architectural Engineering senior thesis, 2014), as the report's text describes it: cracked walls,
# wind at the plan's centre and seismic forces at the centre of mass. The report's ETABS tables
# do not fit this model. They fit sharon-office.yaml.
#
# Each input is given (by the report), inferred (with the reason) or calibrated (to the figure named).

format: 1
title: Sharon medical office, as described
units: kip, in

materials:
  masonry: {E: 2700 ksi, nu: 0.2}    # E given; nu inferred: ETABS's default

sections:
  wall:            # given, with the 0.7 for cracking
    material: masonry
    thickness: 12 in
    modifiers: {f11: 0.7, f22: 0.7, f12: 0.7, m11: 0.7, m22: 0.7, m12: 0.7}

# Given: the walls' lines A, D, 1 and 2, and their lengths. Where a wall stands along its line is not.
grid:
  x:
    A: 11.5 ft
    B: 75.3 ft     # B and C inferred: ETABS's XCM centres the X walls on 87.3 ft
    C: 99.3 ft
    D: 129.5 ft
  y:
    1: 39.5 ft
    2: 51.5 ft
    3: 51.8 ft     # 3 and 4 inferred: from ETABS's YCM, with SW1 in place
    4: 75.8 ft
    5: 76.7 ft
    6: 95.7 ft     # calibrated: to ETABS's ratio of maximum to average under wind X

stories:           # given
  - {names: Story1..Story4, height: 12 ft}
  - {name: Roof, height: 12 ft}

base: fixed        # given

walls:
  - {along: [A-5, A-6], section: wall, pier: SW1, system: SW1}    # 19 ft, along Y
  - {along: [B-2, C-2], section: wall, pier: SW2, system: SW2}    # 24 ft, along X
  - {along: [B-1, C-1], section: wall, pier: SW3, system: SW3}    # 24 ft, along X
  - {along: [D-3, D-4], section: wall, pier: SW4, system: SW4}    # 24 ft, along Y

# Given: rigid floors, their seismic weights (walls included), their centre and the plan's overall size.
floors:
  - stories: Story1..Story4
    weight: 1295 kip
    center: [75.2 ft, 60.1 ft]
    outline: [[0, 0], [144.17 ft, 0], [144.17 ft, 120.33 ft], [0, 120.33 ft]]
  - stories: Roof
    weight: 347 kip
    center: [75.2 ft, 60.1 ft]
    outline: [[0, 0], [144.17 ft, 0], [144.17 ft, 120.33 ft], [0, 120.33 ft]]

# Given. The wind forces are as typed into ETABS; the hand calculation has the larger set along Y.
loads:
  Wind-x:
    type: wind
    story_forces:
      - {stories: Roof,   FX: 64.33, at: [72.08 ft, 60.17 ft]}
      - {stories: Story4, FX: 61.79, at: [72.08 ft, 60.17 ft]}
      - {stories: Story3, FX: 59.13, at: [72.08 ft, 60.17 ft]}
      - {stories: Story2, FX: 55.25, at: [72.08 ft, 60.17 ft]}
      - {stories: Story1, FX: 49.74, at: [72.08 ft, 60.17 ft]}
  Wind-y:
    type: wind
    story_forces:
      - {stories: Roof,   FY: 53.69, at: [72.08 ft, 60.17 ft]}
      - {stories: Story4, FY: 51.58, at: [72.08 ft, 60.17 ft]}
      - {stories: Story3, FY: 49.35, at: [72.08 ft, 60.17 ft]}
      - {stories: Story2, FY: 46.12, at: [72.08 ft, 60.17 ft]}
      - {stories: Story1, FY: 41.52, at: [72.08 ft, 60.17 ft]}
  Seismic:         # at the centre of mass
    type: seismic
    story_forces:
      - {stories: Roof,   FX: 29.84}
      - {stories: Story4, FX: 87.05}
      - {stories: Story3, FX: 64.66}
      - {stories: Story2, FX: 44.77}
      - {stories: Story1, FX: 21.90}

modes: 6

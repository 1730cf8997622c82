# A medical office in Sharon, Pennsylvania, from Daniel Goff's Technical Report IV (Penn State
# Architectural Engineering senior thesis, 2014), as its ETABS 2013 model was evidently run.
# sharon-office-as-described.yaml is the same building as the report's text describes it.
#
# Each input is given (by the report), inferred (with the reason) or calibrated (to the figure named).

format: 1
title: Sharon medical office, as run in ETABS
units: kip, in

materials:
  masonry: {E: 2700 ksi, nu: 0.2}    # E given; nu inferred: ETABS's default

# Thickness given. Inferred: the report's 0.7 cracking factor never reached the walls' in-plane
# stiffness, since with it every displacement is over 40 % above ETABS's.
sections:
  wall: {material: masonry, thickness: 12 in}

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
# ETABS's floors had no mass. These weights give the periods, and change no static result.
floors:
  - stories: Story1..Story4
    weight: 1295 kip
    center: [75.2 ft, 60.1 ft]
    outline: [[0, 0], [144.17 ft, 0], [144.17 ft, 120.33 ft], [0, 120.33 ft]]
  - stories: Roof
    weight: 347 kip
    center: [75.2 ft, 60.1 ft]
    outline: [[0, 0], [144.17 ft, 0], [144.17 ft, 120.33 ft], [0, 120.33 ft]]

# The forces are given. Inferred: the wind acted at the origin, a corner of the plan, where the text
# says its centre. Nothing else twists the floors enough for ETABS's ratios of about 2.
loads:
  Wind-x:
    type: wind
    story_forces:
      - {stories: Roof,   FX: 64.33, at: [0, 0]}
      - {stories: Story4, FX: 61.79, at: [0, 0]}
      - {stories: Story3, FX: 59.13, at: [0, 0]}
      - {stories: Story2, FX: 55.25, at: [0, 0]}
      - {stories: Story1, FX: 49.74, at: [0, 0]}
  Wind-y:
    type: wind
    story_forces:
      - {stories: Roof,   FY: 53.69, at: [0, 0]}
      - {stories: Story4, FY: 51.58, at: [0, 0]}
      - {stories: Story3, FY: 49.35, at: [0, 0]}
      - {stories: Story2, FY: 46.12, at: [0, 0]}
      - {stories: Story1, FY: 41.52, at: [0, 0]}
  Seismic:         # inferred from ETABS's seismic ratios: every force acted at its roof's centre of mass
    type: seismic
    story_forces:
      - {stories: Roof,   FX: 29.84, at: [90.69 ft, 64.28 ft]}
      - {stories: Story4, FX: 87.05, at: [90.69 ft, 64.28 ft]}
      - {stories: Story3, FX: 64.66, at: [90.69 ft, 64.28 ft]}
      - {stories: Story2, FX: 44.77, at: [90.69 ft, 64.28 ft]}
      - {stories: Story1, FX: 21.90, at: [90.69 ft, 64.28 ft]}

modes: 6

# The 400, a condominium in Bremerton, Washington, from Amanda Gerstenberg's Structural Technical
# Report 1 (Penn State Architectural Engineering senior thesis, 2005).
#
# Each input is given (by the report), inferred (with the reason) or calibrated (to the figure named).

format: 1
title: The 400, thirteen concrete shear walls
units: kip, ft

materials:
  concrete: {E: 4031 ksi, nu: 0.2}    # inferred: ACI 318's E for the given 5000 psi

sections:
  wall: {material: concrete, thickness: 12 in}    # given

stories:           # given, in the seismic table
  - {name: L2, elevation: 10}
  - {name: L3, elevation: 20}
  - {name: L4, elevation: 30.5}
  - {name: L5, elevation: 41}
  - {name: L6, elevation: 51.5}
  - {name: Roof, elevation: 65.5}

base: fixed        # inferred: the report's formulas are a cantilever's

# Given (Table 4): each wall's length, direction and line. Where it stands along that line is not.
# Inferred: no two walls touch, since the report treats each alone.
walls:
  - {along: [[52, 34], [62, 34]],    section: wall, pier: SW1, system: SW1}     # 10 ft along X
  - {along: [[50, 70], [50, 91]],    section: wall, pier: SW2, system: SW2}     # 21 ft along Y
  - {along: [[70, 58], [83, 58]],    section: wall, pier: SW3, system: SW3}     # 13 ft along X
  - {along: [[66, 40], [66, 52]],    section: wall, pier: SW4, system: SW4}     # 12 ft along Y
  - {along: [[100, 66], [128, 66]],  section: wall, pier: SW5, system: SW5}     # 28 ft along X
  - {along: [[40, 20], [40, 52]],    section: wall, pier: SW6, system: SW6}     # 32 ft along Y
  - {along: [[72, 54], [80, 54]],    section: wall, pier: SW7, system: SW7}     # 8 ft along X
  - {along: [[160, 34], [170, 34]],  section: wall, pier: SW8, system: SW8}     # 10 ft along X
  - {along: [[180, 20], [180, 52]],  section: wall, pier: SW9, system: SW9}     # 32 ft along Y
  - {along: [[162, 44], [162, 53]],  section: wall, pier: SW10, system: SW10}   # 9 ft along Y
  - {along: [[150, 57], [159, 57]],  section: wall, pier: SW11, system: SW11}   # 9 ft along X
  - {along: [[172, 62], [172, 80]],  section: wall, pier: SW12, system: SW12}   # 18 ft along Y
  - {along: [[136, 58], [145, 58]],  section: wall, pier: SW13, system: SW13}   # 9 ft along X

# Given: the weights and their centre, although y = 33 ft is far from the middle of a 115 ft plan.
# Inferred: rigid floors, with the radius of gyration of the 228 by 115 ft rectangle.
floors:
  - {stories: L2..L6, weight: 1733.7 kip, center: [114, 33], radius_of_gyration: 73.7}
  - {stories: Roof, weight: 1233.9 kip, center: [114, 33], radius_of_gyration: 73.7}

# The base shear of 1954 kip is given. It is shared out here with k = 1, the least that ASCE 7
# allows; the report uses 0.96.
loads:
  EQX:
    type: seismic
    story_forces:
      - {stories: Roof, FX: 456.3}
      - {stories: L6, FX: 504.1}
      - {stories: L5, FX: 401.4}
      - {stories: L4, FX: 298.6}
      - {stories: L3, FX: 195.8}
      - {stories: L2, FX: 97.9}
  EQY:
    type: seismic
    story_forces:
      - {stories: Roof, FY: 456.3}
      - {stories: L6, FY: 504.1}
      - {stories: L5, FY: 401.4}
      - {stories: L4, FY: 298.6}
      - {stories: L3, FY: 195.8}
      - {stories: L2, FY: 97.9}

modes: 6

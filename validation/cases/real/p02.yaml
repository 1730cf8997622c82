title: Five-story concrete building
group: Real ETABS models
source: "[Surendran-Aathiththan/Etabs-Projects](https://github.com/Surendran-Aathiththan/Etabs-Projects) (no licence stated), ETABS 22.5.0"
external: true
model: p02_in_g1_commercial/model.$et
figures:
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    rows: |
      Mode,Period
      1,0.408472
      2,0.372322
      3,0.334826
  - table: centers_of_mass_and_rigidity
    source: Diaphragm masses
    origin: etabs
    target: 0.5%
    rows: |
      Story,Mass X [kN-s2/m]
      TANK AND LIFT,12.626209
      ROOF SLAB,144.827083
      SECOND FLOOR SLAB,174.697530
      FIRST FLOOR SLAB,174.697530
  - table: centers_of_mass_and_rigidity
    source: Centres of mass
    origin: etabs
    target: 0.5%
    rows: |
      Story,XCM [m],YCM [m]
      TANK AND LIFT,3.655091,7.434838
      ROOF SLAB,7.552946,8.848226
      SECOND FLOOR SLAB,7.680892,9.061679
      FIRST FLOOR SLAB,7.680892,9.061679
  - table: centers_of_mass_and_rigidity
    source: Moments of inertia
    origin: etabs
    target: 0.5%
    cause: >
      Not confirmed. The masses and their centres agree, so the same mass is probably shared differently among the
      joints of these floors, which are meshed n by m.
    rows: |
      Story,MMI [kN-m-s2]
      TANK AND LIFT,45.75001
      ROOF SLAB,6742.586
      SECOND FLOOR SLAB,7408.277
      FIRST FLOOR SLAB,7408.277

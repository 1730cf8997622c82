title: Four stories with releases, modifiers and P-delta
group: Real ETABS models
source: "[ebrahimraeyat/civilTools](https://github.com/ebrahimraeyat/civilTools) (GPL-3.0), ETABS 19.1.0"
external: true
model: p04_ir_nazari/model.$et
figures:
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    rows: |
      Mode,Period
      1,1.432777
      2,1.198926
      3,0.931225
  - table: centers_of_mass_and_rigidity
    source: Diaphragm masses
    origin: etabs
    target: 0.5%
    rows: |
      Story,Mass X [N-s2/mm]
      Story4,19.049401
      Story3,92.312388
      Story2,106.053274
      Story1,181.381270
  - table: centers_of_mass_and_rigidity
    source: Centres of mass
    origin: etabs
    target: 0.5%
    rows: |
      Story,XCM [mm],YCM [mm]
      Story4,11624.487,6334.732
      Story3,15980.598,3600.201
      Story2,15769.227,3413.658
      Story1,11603.432,3811.083
  - table: centers_of_mass_and_rigidity
    source: Moments of inertia
    origin: etabs
    target: 0.5%
    cause: >
      Not confirmed. That story's mass and its centre agree to 0.04 %, so a little mass sits at other joints in ETABS.
    rows: |
      Story,MMI [N-mm-s2]
      Story4,2.1064e+08
      Story3,2.7867e+09
      Story2,3.2287e+09
      Story1,1.0893e+10

title: Five stories with rotated columns and P-delta
group: Real ETABS models
source: "[ebrahimraeyat/civilTools](https://github.com/ebrahimraeyat/civilTools) (GPL-3.0), ETABS 19.1.0"
external: true
model: p06_ir_shayesteh/model.$et
figures:
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    rows: |
      Mode,Period
      1,1.412164
      2,1.290516
      3,1.074002
  - table: centers_of_mass_and_rigidity
    source: Diaphragm masses
    origin: etabs
    target: 0.5%
    rows: |
      Story,Mass X [kgf-s2/m]
      STORY5,1748.913
      STORY4,16484.940
      STORY3,17696.182
      STORY2,18032.296
      STORY1,19151.354
  - table: centers_of_mass_and_rigidity
    source: Centres of mass
    origin: etabs
    target: 0.5%
    rows: |
      Story,XCM [m],YCM [m]
      STORY5,10.484463,1.818964
      STORY4,9.896705,5.270783
      STORY3,9.802499,5.392375
      STORY2,9.800642,5.368009
      STORY1,9.881697,5.252686
  - table: centers_of_mass_and_rigidity
    source: Moments of inertia
    origin: etabs
    target: 0.5%
    rows: |
      Story,MMI [kgf-m-s2]
      STORY5,28129.76
      STORY4,812426.9
      STORY3,898011
      STORY2,916145.2
      STORY1,982657
  - table: centers_of_mass_and_rigidity
    source: Centre of rigidity
    origin: etabs
    target: 1%
    rows: |
      Story,XCR [m],YCR [m]
      STORY1,9.3844,3.7778
  - table: base_reactions
    source: Static base shear
    origin: etabs
    target: 1%
    magnitudes: true
    rows: |
      Output Case,FX [kgf]
      QX,110709.5

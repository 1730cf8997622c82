title: Four small frames
group: Real ETABS models
source: "[GiorgioBurbanelli89/hekatan-struct-lineal](https://github.com/GiorgioBurbanelli89/hekatan-struct-lineal) (MIT), ETABS 22.6.0"
external: true
model: p18_ec_small/beam_rc.$et
notes: >
  The beams and the column were solved by ETABS 22.6.0, and the frame by 19.1.0.
figures:
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    variant: concrete beam
    model: p18_ec_small/beam_rc.$et
    rows: |
      Mode,Period
      1,0.082967
      2,0.004133
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    variant: steel beam
    model: p18_ec_small/beam_ipe300.$et
    rows: |
      Mode,Period
      1,0.136694
      2,0.002640
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    variant: column
    model: p18_ec_small/column10.$et
    rows: |
      Mode,Period
      1,0.058705
      2,0.058705
      3,0.009776
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    variant: space frame
    model: p18_ec_small/paz13_1.$et
    rows: |
      Mode,Period
      1,0.007735
      2,0.007731

title: Three floors drawn above a single story
group: Real ETABS models
source: "[GiorgioBurbanelli89/hekatan-struct-lineal](https://github.com/GiorgioBurbanelli89/hekatan-struct-lineal) (MIT), ETABS 19.1.0"
external: true
model: p17_ec_flex_rigid/flex.$et
notes: >
  The model has one story, 12 in high. Its three floors stand above that story, on points with offsets, and share one
  diaphragm.
figures:
  - table: modal_periods_and_frequencies
    source: Periods, semi-rigid
    origin: etabs
    target: 1%
    cause: >
      ETABS loses mass here, and we keep it and warn. With mass lumped at stories, it drops the lateral mass at the
      drawn points above the top story, which includes that of every beam and column. In a trial without that mass,
      our periods were ETABS's to six digits.
    rows: |
      Mode,Period
      1,0.314376
      2,0.314376
      3,0.220727
  - table: modal_periods_and_frequencies
    source: Periods, rigid
    origin: etabs
    target: 1%
    model: p17_ec_flex_rigid/rigid.$et
    approximate: true
    cause: >
      This model is refused, because its one rigid diaphragm ties three floors that are on no story level. The figures
      are those of `--approximate`, which leaves the diaphragm out and says so.
    rows: |
      Mode,Period
      1,0.175935
      2,0.175935
      3,0.123585

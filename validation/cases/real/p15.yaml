title: Twenty-story plane frame with P-delta
group: Real ETABS models
source: "[skyran1278/thesis](https://github.com/skyran1278/thesis) (no licence stated), ETABS 9.7.3"
external: true
model: p15_tw_frame_20st/model.e2k
spectrum: p15_tw_frame_20st/spectrum.txt
figures:
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    rows: |
      Mode,Period
      1,2.731
  - table: base_reactions
    source: Static base shear
    origin: etabs
    target: 1%
    magnitudes: true
    rows: |
      Output Case,FX [tonf]
      EQX,366.833
  - table: base_reactions
    source: Spectrum base shear
    origin: etabs
    target: 1%
    magnitudes: true
    rows: |
      Output Case,FX [tonf]
      0SPECX,298.292
  - table: base_reactions
    source: Dead load
    origin: etabs
    target: 1%
    magnitudes: true
    rows: |
      Output Case,FZ [tonf]
      DL,5832

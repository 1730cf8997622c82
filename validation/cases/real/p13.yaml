title: Four-story plane frame with P-delta
group: Real ETABS models
source: "[skyran1278/VbaProject](https://github.com/skyran1278/VbaProject) (MIT), ETABS 9.7.3"
external: true
model: p13_tw_frame_4st/model.e2k
spectrum: p13_tw_frame_4st/spectrum.txt
figures:
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    rows: |
      Mode,Period
      1,0.87
  - table: base_reactions
    source: Static base shear
    origin: etabs
    target: 1%
    magnitudes: true
    rows: |
      Output Case,FX [tonf]
      EQX,101.917
  - table: base_reactions
    source: Spectrum base shear
    origin: etabs
    target: 1%
    magnitudes: true
    rows: |
      Output Case,FX [tonf]
      0SPECX,84.048
  - table: base_reactions
    source: Dead load
    origin: etabs
    target: 1%
    magnitudes: true
    rows: |
      Output Case,FZ [tonf]
      DL,518.4
  - table: centers_of_mass_and_rigidity
    source: Diaphragm masses
    origin: etabs
    target: 0.5%
    rows: |
      Story,Mass X [tonf-s2/m]
      RF,13.21552

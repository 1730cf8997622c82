title: Example 4. Single-story frame with unequal columns
group: ETABS examples 1 to 9, frames
source: CSI, *ETABS Software Verification Examples*, example 4
model: validation/models/etabs-04.yaml
figures:
  - table: modal_periods_and_frequencies
    source: Manual, periods
    origin: etabs
    target: digits
    rows: |
      Mode,Period
      1,0.1389
      2,0.1254
      3,0.0702
  - table: diaphragm_mode_shapes
    source: Manual, mode shapes
    origin: etabs
    target: digits
    magnitudes: true
    rows: |
      Mode,Story,UX,UY,RZ
      1,Roof,1.6244,,0.0032
      2,Roof,,1.6918,
      3,Roof,0.4728,,0.0111

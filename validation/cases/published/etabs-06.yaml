title: Example 6. Nine-story, ten-bay frame
group: ETABS examples 1 to 9, frames
source: CSI, *ETABS Software Verification Examples*, example 6
model: validation/models/etabs-06.yaml
figures:
  - table: modal_periods_and_frequencies
    source: Manual, eigenvalues
    origin: etabs
    target: digits
    rows: |
      Mode,Eigenvalue
      1,0.58964
      2,5.53195
      3,16.5962

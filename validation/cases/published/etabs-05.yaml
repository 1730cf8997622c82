title: Example 5. Three-story braced building
group: ETABS examples 1 to 9, frames
source: CSI, *ETABS Software Verification Examples*, example 5, which is also SAP2000 problem 1-025
model: validation/models/etabs-05.yaml
figures:
  - table: modal_periods_and_frequencies
    source: Manual, periods
    origin: etabs
    target: digits
    rows: |
      Mode,Period
      1,0.32686
      2,0.32061
not_compared:
  - {table: Spectrum forces in a column and two braces, reason: femsolver has no response spectrum analysis yet.}

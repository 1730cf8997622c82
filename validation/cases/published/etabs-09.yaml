title: Example 9. Two-story unsymmetrical frame
group: ETABS examples 1 to 9, frames
source: CSI, *ETABS Software Verification Examples*, example 9
model: validation/models/etabs-09.yaml
figures:
  - table: modal_periods_and_frequencies
    source: ETABS 21.1, periods
    origin: etabs
    target: digits
    rows: |
      Mode,Period
      1,0.4146008
      2,0.3752983
      3,0.2435721
      4,0.1148049
      5,0.1102992
      6,0.0728691
  - table: modal_participating_mass_ratios
    source: ETABS 21.1, mass ratios
    origin: etabs
    target: digits
    rows: |
      Mode,UX,UY,RX,RY,RZ
      1,,0.865708,0.134248,,
      2,0.869694,,,0.118331,0.010028
      3,,,,,0.876042
      4,,,0.865729,,
not_compared:
  - table: "Spectrum displacements, drifts and base reactions"
    reason: femsolver has no response spectrum analysis yet.

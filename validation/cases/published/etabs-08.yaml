title: Example 8. Two-story space frame
group: ETABS examples 1 to 9, frames
source: CSI, *ETABS Software Verification Examples*, example 8, which is also SAP2000 problem 1-024
model: validation/models/etabs-08.yaml
notes: >
  The torsion constants are not published. Zero was chosen because it reproduces these periods, so they are counted as
  calibrated.
figures:
  - table: modal_periods_and_frequencies
    source: Manual, periods
    origin: etabs
    role: calibrated
    target: digits
    rows: |
      Mode,Period
      1,0.22708
      2,0.21565
      3,0.07335
      4,0.07201
  - table: diaphragm_center_of_mass_displacements
    source: Manual, spectrum displacement
    origin: etabs
    target: digits
    rows: |
      Story,Output Case,UX
      Roof,RS,0.0201

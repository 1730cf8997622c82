title: Example 2. Three-story plane frame
group: ETABS examples 1 to 9, frames
source: CSI, *ETABS Software Verification Examples*, example 2
model: validation/models/etabs-02.yaml
figures:
  - table: modal_periods_and_frequencies
    source: Manual, periods
    origin: etabs
    target: digits
    rows: |
      Mode,Period
      1,0.4414
      2,0.1575
      3,0.1090
  - table: diaphragm_mode_shapes
    source: Manual, mode shapes
    magnitudes: true
    origin: etabs
    target: digits
    rows: |
      Mode,Story,UX
      1,Roof,1.165
      1,L2,0.934
      1,L1,0.519
      2,Roof,0.934
      2,L2,0.519
      2,L1,1.165
      3,Roof,0.519
      3,L2,1.165
      3,L1,0.934
  - table: diaphragm_center_of_mass_displacements
    source: Manual, spectrum displacements
    origin: etabs
    target: digits
    rows: |
      Story,Output Case,UX
      Roof,RS,2.139
      L2,RS,1.716
      L1,RS,0.955
  - table: member_forces
    source: Manual, spectrum moment at the base
    origin: etabs
    target: digits
    rows: |
      Story,Label,Output Case,Station,M3
      L1,A-1,RS,0,11730

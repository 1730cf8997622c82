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
  - table: member_forces
    source: Wilson and Habibullah's spectrum forces, in the manual
    origin: published
    target: 0.04%
    rows: |
      Story,Label,Output Case,Station,P
      L1,B-1,RS,0,279.47
      L1,B-1:C-1/1,RS,0,194.51
      L1,B-1:C-1/2,RS,0,120.53

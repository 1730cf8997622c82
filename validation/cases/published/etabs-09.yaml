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
  - table: diaphragm_center_of_mass_displacements
    source: Manual, spectrum displacements
    origin: etabs
    target: digits
    rows: |
      Story,Output Case,UX
      Roof,SPEC1,0.1062
      Roof,SPEC2,0.0617
  - table: story_drifts
    source: ETABS 21.1, spectrum drifts
    origin: etabs
    target: digits
    rows: |
      Story,Output Case,Direction,Drift
      Roof,SPEC1,X,0.00503238
      Roof,SPEC1,Y,0.00405258
      L1,SPEC1,X,0.00421014
      L1,SPEC1,Y,0.00304801
      Roof,SPEC2,X,0.00291928
      Roof,SPEC2,Y,0.00631309
      L1,SPEC2,X,0.00244602
      L1,SPEC2,Y,0.00482803
  - table: base_reactions
    source: ETABS 21.1, spectrum base reactions
    origin: etabs
    target: digits
    rows: |
      Output Case,FX,FY,MX,MY,MZ
      SPEC1,169.593,100.026,2110.06,3554.65,2266.19
      SPEC2,98.676,171.975,3627.37,2068.24,4928.61

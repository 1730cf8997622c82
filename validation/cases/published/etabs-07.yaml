title: Example 7. Seven-story plane frame
group: ETABS examples 1 to 9, frames
source: CSI, *ETABS Software Verification Examples*, example 7, which is also SAP2000 problem 1-022
model: validation/models/etabs-07.yaml
figures:
  - table: modal_periods_and_frequencies
    source: Manual, periods
    origin: etabs
    target: digits
    cause: >
      The manual's last digit is one higher than ours. An independent solve of the same input gives our figures, and
      ETABS 21.1's drifts for this frame agree to seven digits, so the cause is likely rounding in the manual or its
      transcription.
    rows: |
      Mode,Period
      1,1.27321
      2,0.43128
      3,0.24205
      4,0.16018
      5,0.11899
      6,0.09506
      7,0.07952
  - table: joint_displacements
    source: SAP2000 manual, roof
    origin: sap2000
    target: digits
    rows: |
      Story,Label,Output Case,UX
      Roof,A-1,LATERAL,1.45076
  - table: member_forces
    source: Manual, foot of the left column
    origin: etabs
    target: digits
    rows: |
      Story,Label,Output Case,Station,P,M3
      L1,A-1,LATERAL,0,69.99,2324.68
  - table: story_drifts
    source: ETABS 21.1, drifts
    origin: etabs
    target: digits
    rows: |
      Story,Output Case,Direction,Drift
      Roof,LATERAL,X,0.000734973
      L6,LATERAL,X,0.001204433
      L5,LATERAL,X,0.001439605
      L4,LATERAL,X,0.001624119
      L3,LATERAL,X,0.001600411
      L2,LATERAL,X,0.001569100
      L1,LATERAL,X,0.001027225
  - table: diaphragm_center_of_mass_displacements
    source: Wilson and Habibullah's CQC figures, in the manual
    origin: published
    target: digits
    rows: |
      Story,Output Case,UX
      Roof,RS,5.4314
  - table: member_forces
    source: Wilson and Habibullah's CQC figures, in the manual
    origin: published
    target: digits
    cause: >
      The example's own spectrum was not available, so example 9's stands in for it, and it may differ at the short periods
      of the higher modes. An independent solve with the same stand-in gives our figures, 261.506 and 9943.8.
    rows: |
      Story,Label,Output Case,Station,P,M3
      L1,A-1,RS,0,261.50,9916.11

title: Example 3. Three-story plane frame with code loads
group: ETABS examples 1 to 9, frames
source: CSI, *ETABS Software Verification Examples*, example 3
model: validation/models/etabs-03.yaml
notes: >
  The column's properties and offsets were inferred, and then confirmed by these very drifts and this period, so they
  are counted as calibrated. So are the story shears, because the story forces are typed in.
inputs:
  - {input: Columns, value: "A = 26.5, I = 999, shear area 6.16", status: inferred, reason: A W14X90 has example 2's I.}
  - {input: Rigid offset at each column's top, value: 24 in, status: inferred, reason: As in example 2.}
  - {input: Story forces, value: "11.36, 22.71, 34.07 kip", status: given, reason: UBC 97 with the example's factors.}
figures:
  - table: modal_periods_and_frequencies
    source: Manual, period
    origin: etabs
    role: calibrated
    target: digits
    rows: |
      Mode,Period
      1,0.5204
  - table: story_drifts
    source: ETABS 21.1, drifts
    origin: etabs
    role: calibrated
    target: digits
    rows: |
      Story,Output Case,Direction,Drift
      Roof,UBC97,X,0.00084053
      L2,UBC97,X,0.00135001
      L1,UBC97,X,0.00158378
  - table: story_forces
    source: Manual, UBC 97 story shears
    origin: etabs
    role: calibrated
    target: digits
    magnitudes: true
    rows: |
      Story,Output Case,Location,VX
      Roof,UBC97,Bottom,34.07
      L2,UBC97,Bottom,56.78
      L1,UBC97,Bottom,68.13
not_compared:
  - {table: ASCE 7-02 story shears, reason: They test a load generator for a code that femsolver does not have.}
  - table: Wind story shears
    reason: "The manual's base shear is 15.21 kip, but ETABS 21.1 gives 9.757 for the same model."

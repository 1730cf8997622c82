title: Periods of a cantilever plate
group: Shell benchmarks
source: CSI, *SAP2000 Software Verification*, problem 2-008, as transcribed in `rclab-auth/csi-mcp`
model: validation/models/cantilever-plate.yaml
notes: >
  A square plate clamped along one edge, with 40 × 40 elements and lumped mass.
figures:
  - &thin
    table: modal_periods_and_frequencies
    source: Manual's independent solution
    origin: published
    target: 2%
    variant: thin
    rows: |
      Mode,Period
      1,0.01723
      2,0.00704
      3,0.00281
      4,0.00219
      5,0.00193
  - <<: *thin
    variant: thick
    vary: {sections: {shell: {type: thick}}}
    cause: >
      The reference appears to be a thin-plate solution. This plate is only 24 times as wide as it is thick, so a thick
      shell's shear deformation lengthens its higher periods.
  - table: modal_periods_and_frequencies
    source: SAP2000's thin plate
    origin: sap2000
    target: digits
    variant: thin
    rows: |
      Mode,Period
      1,0.01735
      2,0.00708
      3,0.00283
      4,0.00222
      5,0.00195

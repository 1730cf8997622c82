title: 1-023. The ASME pipe frame
group: SAP2000 frame problems
source: >
  CSI, *SAP2000 Software Verification*, problem 1-023 (geometry); MIDAS/Gen verification example 36 (properties and
  answers)
model: validation/models/sap2000-1-023.yaml
figures:
  - table: modal_periods_and_frequencies
    source: MIDAS, frequencies
    origin: published
    target: digits
    rows: |
      Mode,Frequency [Hz]
      1,111.2
      2,115.8
      3,137.1
      4,215.7
      5,404.2
not_compared:
  - {table: SAP2000's own frequencies, reason: CSI's table of results was not available.}
  - {table: ANSYS's frequencies, reason: "Its model is not given. They lie within 1.1 % of MIDAS's."}

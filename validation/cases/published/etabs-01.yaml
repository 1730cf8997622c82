title: Example 1. Plane frame with beam span loads
group: ETABS examples 1 to 9, frames
source: CSI, *ETABS Software Verification Examples*, example 1
model: validation/models/etabs-01.yaml
notes: >
  CSI's manual itself was not available, except for the sheet of example 4. Throughout these examples its figures are
  taken from transcriptions in public repositories (`ekarajp/Structural_Analysis_Program`, `rclab-auth/csi-mcp`,
  `OpenSees/OpenSees`, and a project called SkyFrame). "ETABS 21.1" is output that the author of the first exported from
  CSI's own models; its fifteen digits are rounded here to seven or fewer.
figures:
  - table: member_forces
    source: Manual, left beam
    origin: etabs
    target: digits
    rows: |
      Label,Output Case,Station,M3,V2
      A-1:B-1,POINT,0,0,-31.25
      A-1:B-1,POINT,54,1687.5,-31.25
      A-1:B-1,POINT,108,3375,68.75
      A-1:B-1,POINT,162,-337.5,68.75
      A-1:B-1,POINT,216,-4050,68.75
      A-1:B-1,UNIFORM,0,0,-67.5
      A-1:B-1,UNIFORM,54,2430,-22.5
      A-1:B-1,UNIFORM,108,2430,22.5
      A-1:B-1,UNIFORM,162,0,67.5
      A-1:B-1,UNIFORM,216,-4860,112.5

title: AISC 360 Commentary, benchmark cases 1 and 2
group: AISC benchmark columns, first order only
source: AISC 360, Commentary to chapter C, as transcribed in `JWock82/Pynite`
model: validation/models/aisc-benchmarks.yaml
notes: Only the first column of each table, which has no axial load, is a first-order problem.
figures:
  - table: member_forces
    source: Moments without axial load
    origin: published
    target: digits
    magnitudes: true
    rows: |
      Label,Output Case,Station,M3
      case 1,LATERAL,168,235
      case 2,LATERAL,0,336
  - table: joint_displacements
    source: Deflections without axial load
    origin: published
    target: digits
    rows: |
      Label,Output Case,UX
      middle,LATERAL,0.197
      tip,LATERAL,0.901
not_compared:
  - {table: Moments and deflections under three axial loads each, reason: femsolver has no second-order analysis yet.}

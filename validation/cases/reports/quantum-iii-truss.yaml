title: Determinate chevron truss
group: Quantum III (Jannotti, 2008)
source: Sam Jannotti, *American Eagle Outfitters, Quantum III*, Penn State Architectural Engineering senior thesis, 2008, Appendix B
model: models/quantum-iii-truss.yaml
notes: >
  Figure 66 sizes this truss in a spreadsheet. Its deflections above level 3 have a slip, so those are compared with the
  sum of N n L / E A over the figure's own forces and areas.
inputs:
  - {input: Geometry, value: "30 ft bay; stories of 162.5 in, five of 164 in and 175 in", status: given}
  - {input: Areas and story forces, value: Figure 66, status: given}
  - {input: Where the forces act, value: half on each column line, status: inferred, reason: The girders carry half the story shear.}
  - {input: Roof girder, value: rigid, status: inferred, reason: The figure gives it neither area nor strain.}
figures:
  - table: member_forces
    source: Figure 66, axial forces
    origin: hand
    target: 0.01%
    magnitudes: true
    rows: |
      Story,Label,Output Case,Station,P [kip]
      L7,A-1,SEISMIC,0,51.471427
      L6,A-1,SEISMIC,0,187.97328
      L5,A-1,SEISMIC,0,394.97487
      L4,A-1,SEISMIC,0,655.66729
      L3,A-1,SEISMIC,0,954.10406
      L2,A-1,SEISMIC,0,1275.5071
      Roof,A-1:B-1,SEISMIC,0,52.94204
      L7,A-1:B-1,SEISMIC,0,149.8187
      L6,A-1:B-1,SEISMIC,0,227.1963
      L5,A-1:B-1,SEISMIC,0,286.1251
      L4,A-1:B-1,SEISMIC,0,327.5518
      L3,A-1:B-1,SEISMIC,0,352.7586
      L2,A-1:B-1,SEISMIC,0,363.5086
      Roof,A-1:B-1/1,SEISMIC,0,73.84
      L7,A-1:B-1/1,SEISMIC,0,202.68
      L6,A-1:B-1/1,SEISMIC,0,307.36
      L5,A-1:B-1/1,SEISMIC,0,387.08
      L4,A-1:B-1/1,SEISMIC,0,443.12
      L3,A-1:B-1/1,SEISMIC,0,477.22
      L2,A-1:B-1/1,SEISMIC,0,489.73
  - table: joint_displacements
    source: Figure 66, deflections
    origin: hand
    target: 0.1%
    rows: |
      Story,Label,Output Case,UX [in]
      L3,A-1,SEISMIC,1.0474
      L2,A-1,SEISMIC,0.4711
  - table: joint_displacements
    source: Figure 66, deflections by virtual work
    origin: theory
    target: 0.1%
    rows: |
      Story,Label,Output Case,UX [in]
      Roof,A-1,SEISMIC,4.674
      L7,A-1,SEISMIC,3.990
      L6,A-1,SEISMIC,3.216
      L5,A-1,SEISMIC,2.443
      L4,A-1,SEISMIC,1.711
corrections:
  - item: Deflections, level 4 up, in
    reported: 1.704, 2.417, 3.158, 3.881, 4.452
    right: 1.711, 2.443, 3.216, 3.990, 4.674
    cause: The running sum of the columns' rotations skips the story below level 3, and so is one story out above it.

title: Three stories with membrane slabs
group: Real ETABS models
source: "[GiorgioBurbanelli89/hekatan-struct-lineal](https://github.com/GiorgioBurbanelli89/hekatan-struct-lineal) (MIT), ETABS 19.1.0"
external: true
model: p10_ec_edif_membrane/model.$et
notes: >
  The plan is symmetric, so a corner, an edge and an inner column stand for all. The only load is self-weight.
figures:
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    rows: |
      Mode,Period
      1,0.671825
      2,0.671825
      3,0.584555
  - table: joint_displacements
    source: Displacements
    origin: etabs
    target: 1%
    rows: |
      Story,Label,Output Case,UX [m],UZ [m],RX [rad]
      Story3,1,Dead,4.53618e-06,-0.000225588,-0.000207663
      Story3,2,Dead,1.40861e-06,-0.000383554,-0.000331679
      Story3,6,Dead,1.40863e-06,-0.000666833,2.31452e-05
  - table: joint_reactions
    source: Reactions
    origin: etabs
    target: 1%
    rows: |
      Story,Label,Output Case,FX [kN],FZ [kN],MX [kN-m]
      Base,1,Dead,3.36861,138.144,-3.29436
      Base,2,Dead,-0.190343,228.217,-5.33967
      Base,6,Dead,-0.287146,389.626,0.275715
  - table: base_reactions
    source: Reactions
    origin: etabs
    target: 1%
    rows: |
      Output Case,FZ [kN],MX [kN-m]
      Dead,3936.816,29526.12
  - table: story_drifts
    source: Drifts
    origin: etabs
    target: 1%
    rows: |
      Story,Output Case,Direction,Drift
      Story3,Dead,X,1.98901e-06
      Story2,Dead,X,8.39248e-08
      Story1,Dead,X,3.93025e-07
  - table: member_forces
    source: Column forces
    origin: etabs
    target: 1%
    rows: |
      Story,Label,Output Case,Station [m],P [kN],V2 [kN],V3 [kN],T [kN-m],M2 [kN-m],M3 [kN-m]
      Story1,C1,Dead,0,-138.144,-3.36861,,,,-3.29436
      Story3,C1,Dead,0,-45.1936,-7.8879,,,,-9.70072
      Story1,C2,Dead,0,-228.217,0.190343,,,,0.181329
      Story3,C2,Dead,0,-75.8496,0.348612,,,,0.190563
      Story1,C6,Dead,0,-389.626,0.287146,,,,0.275715
      Story3,C6,Dead,0,-131.175,0.457424,,,,0.201602

title: One bay with a shell slab
group: Real ETABS models
source: "[GiorgioBurbanelli89/hekatan-struct-lineal](https://github.com/GiorgioBurbanelli89/hekatan-struct-lineal) (MIT), ETABS 19.1.0"
external: true
model: p09_ec_mesa_torsion/model.e2k
notes: >
  The bay is symmetric, so one column and one beam stand for all: at the top of the column, and at the end and near
  the middle of the beam.
figures:
  - table: modal_periods_and_frequencies
    source: Periods
    origin: etabs
    target: 1%
    rows: |
      Mode,Period
      1,0.343367
      2,0.343367
      3,0.287556
  - table: member_forces
    source: Member forces
    origin: etabs
    target: 1%
    rows: |
      Label,Output Case,Station [m],P [tonf],V2 [tonf],V3 [tonf],T [tonf-m],M2 [tonf-m],M3 [tonf-m]
      C1,Dead,3.5,-4.373,-0.44872,-0.44872,,1.5705,1.5705
      B1,Dead,0.2,-0.27722,-2.0458,0.012654,-0.53219,0.0065245,-0.80005
      B1,Dead,2.8,-0.17135,,,,,2.4325
      C1,Live,3.5,-4.5,-0.6085,-0.6085,,2.1297,2.1297
      B1,Live,0.2,-0.37593,-2.2034,0.01716,-1.1465,0.0088478,-0.75829
      B1,Live,2.8,-0.23236,,,,,3.1412
      C1,UDCon2,3.5,-23.248,-2.9724,-2.9724,,10.404,10.404
      B1,UDCon2,0.2,-1.8364,-11.269,0.083824,-5.2248,0.043221,-3.9932
      B1,UDCon2,2.8,-1.1351,,,,,15.484

# Written by validation/models/generate.py.
format: 1
title: Scordelis-Lo roof, one quarter
units: lb, ft
materials: {material: {E: 4.32e8, nu: 0}}
sections: {shell: {material: material, thickness: 0.25}}
loads: {WEIGHT: {shell_loads: [{shells: all, pressure: 90}]}}
joints:
  mid0: [0, 0, 25]
  end0: [25, 0, 25]
  mid1: [0, 1.090485, 24.976206]
  end1: [25, 1.090485, 24.976206]
  mid2: [0, 2.178894, 24.904867]
  end2: [25, 2.178894, 24.904867]
  mid3: [0, 3.263155, 24.786122]
  end3: [25, 3.263155, 24.786122]
  mid4: [0, 4.341204, 24.620194]
  end4: [25, 4.341204, 24.620194]
  mid5: [0, 5.41099, 24.4074]
  end5: [25, 5.41099, 24.4074]
  mid6: [0, 6.470476, 24.148146]
  end6: [25, 6.470476, 24.148146]
  mid7: [0, 7.517645, 23.842924]
  end7: [25, 7.517645, 23.842924]
  mid8: [0, 8.550504, 23.492316]
  end8: [25, 8.550504, 23.492316]
  mid9: [0, 9.567086, 23.096988]
  end9: [25, 9.567086, 23.096988]
  mid10: [0, 10.565457, 22.657695]
  end10: [25, 10.565457, 22.657695]
  mid11: [0, 11.543715, 22.175271]
  end11: [25, 11.543715, 22.175271]
  mid12: [0, 12.5, 21.650635]
  end12: [25, 12.5, 21.650635]
  mid13: [0, 13.43249, 21.084786]
  end13: [25, 13.43249, 21.084786]
  mid14: [0, 14.339411, 20.478801]
  end14: [25, 14.339411, 20.478801]
  mid15: [0, 15.219036, 19.833834]
  end15: [25, 15.219036, 19.833834]
  mid16: [0, 16.06969, 19.151111]
  end16: [25, 16.06969, 19.151111]
shells:
  - {joints: [mid0, end0, end1, mid1], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid1, end1, end2, mid2], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid2, end2, end3, mid3], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid3, end3, end4, mid4], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid4, end4, end5, mid5], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid5, end5, end6, mid6], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid6, end6, end7, mid7], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid7, end7, end8, mid8], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid8, end8, end9, mid9], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid9, end9, end10, mid10], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid10, end10, end11, mid11], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid11, end11, end12, mid12], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid12, end12, end13, mid13], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid13, end13, end14, mid14], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid14, end14, end15, mid15], section: shell, mesh: [16, 1], edge_supports: true}
  - {joints: [mid15, end15, end16, mid16], section: shell, mesh: [16, 1], edge_supports: true}
supports:
  - {joints: [mid0, mid1, mid2, mid3, mid4, mid5, mid6, mid7, mid8, mid9, mid10, mid11, mid12, mid13, mid14, mid15, mid16], support: [UX, RY, RZ]}
  - {joints: [end0, end1, end2, end3, end4, end5, end6, end7, end8, end9, end10, end11, end12, end13, end14, end15, end16], support: [UY, UZ, RX]}
  - {joints: [mid0, end0], support: [UY, RX, RZ]}

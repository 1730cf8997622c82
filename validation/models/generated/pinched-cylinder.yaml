# Written by validation/models/generate.py.
format: 1
title: Pinched cylinder, one eighth
units: lb, in
materials: {material: {E: 3e6, nu: 0.3}}
sections: {shell: {material: material, thickness: 3}}
loads: {PINCH: {joint_loads: [{joint: mid0, FZ: -0.25}]}}
joints:
  mid0: [0, 0, 300]
  end0: [300, 0, 300]
  mid1: [0, 14.720302, 299.638637]
  end1: [300, 14.720302, 299.638637]
  mid2: [0, 29.405142, 298.555418]
  end2: [300, 29.405142, 298.555418]
  mid3: [0, 44.019142, 296.752953]
  end3: [300, 44.019142, 296.752953]
  mid4: [0, 58.527097, 294.235584]
  end4: [300, 58.527097, 294.235584]
  mid5: [0, 72.894054, 291.009376]
  end5: [300, 72.894054, 291.009376]
  mid6: [0, 87.085403, 287.082101]
  end6: [300, 87.085403, 287.082101]
  mid7: [0, 101.066956, 282.46322]
  end7: [300, 101.066956, 282.46322]
  mid8: [0, 114.80503, 277.16386]
  end8: [300, 114.80503, 277.16386]
  mid9: [0, 128.266528, 271.196788]
  end9: [300, 128.266528, 271.196788]
  mid10: [0, 141.419021, 264.576379]
  end10: [300, 141.419021, 264.576379]
  mid11: [0, 154.230823, 257.318583]
  end11: [300, 154.230823, 257.318583]
  mid12: [0, 166.67107, 249.440884]
  end12: [300, 166.67107, 249.440884]
  mid13: [0, 178.709791, 240.962259]
  end13: [300, 178.709791, 240.962259]
  mid14: [0, 190.317985, 231.903136]
  end14: [300, 190.317985, 231.903136]
  mid15: [0, 201.467686, 222.285338]
  end15: [300, 201.467686, 222.285338]
  mid16: [0, 212.132034, 212.132034]
  end16: [300, 212.132034, 212.132034]
  mid17: [0, 222.285338, 201.467686]
  end17: [300, 222.285338, 201.467686]
  mid18: [0, 231.903136, 190.317985]
  end18: [300, 231.903136, 190.317985]
  mid19: [0, 240.962259, 178.709791]
  end19: [300, 240.962259, 178.709791]
  mid20: [0, 249.440884, 166.67107]
  end20: [300, 249.440884, 166.67107]
  mid21: [0, 257.318583, 154.230823]
  end21: [300, 257.318583, 154.230823]
  mid22: [0, 264.576379, 141.419021]
  end22: [300, 264.576379, 141.419021]
  mid23: [0, 271.196788, 128.266528]
  end23: [300, 271.196788, 128.266528]
  mid24: [0, 277.16386, 114.80503]
  end24: [300, 277.16386, 114.80503]
  mid25: [0, 282.46322, 101.066956]
  end25: [300, 282.46322, 101.066956]
  mid26: [0, 287.082101, 87.085403]
  end26: [300, 287.082101, 87.085403]
  mid27: [0, 291.009376, 72.894054]
  end27: [300, 291.009376, 72.894054]
  mid28: [0, 294.235584, 58.527097]
  end28: [300, 294.235584, 58.527097]
  mid29: [0, 296.752953, 44.019142]
  end29: [300, 296.752953, 44.019142]
  mid30: [0, 298.555418, 29.405142]
  end30: [300, 298.555418, 29.405142]
  mid31: [0, 299.638637, 14.720302]
  end31: [300, 299.638637, 14.720302]
  mid32: [0, 300, 0]
  end32: [300, 300, 0]
shells:
  - {joints: [mid0, end0, end1, mid1], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid1, end1, end2, mid2], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid2, end2, end3, mid3], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid3, end3, end4, mid4], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid4, end4, end5, mid5], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid5, end5, end6, mid6], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid6, end6, end7, mid7], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid7, end7, end8, mid8], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid8, end8, end9, mid9], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid9, end9, end10, mid10], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid10, end10, end11, mid11], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid11, end11, end12, mid12], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid12, end12, end13, mid13], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid13, end13, end14, mid14], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid14, end14, end15, mid15], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid15, end15, end16, mid16], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid16, end16, end17, mid17], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid17, end17, end18, mid18], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid18, end18, end19, mid19], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid19, end19, end20, mid20], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid20, end20, end21, mid21], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid21, end21, end22, mid22], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid22, end22, end23, mid23], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid23, end23, end24, mid24], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid24, end24, end25, mid25], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid25, end25, end26, mid26], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid26, end26, end27, mid27], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid27, end27, end28, mid28], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid28, end28, end29, mid29], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid29, end29, end30, mid30], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid30, end30, end31, mid31], section: shell, mesh: [32, 1], edge_supports: true}
  - {joints: [mid31, end31, end32, mid32], section: shell, mesh: [32, 1], edge_supports: true}
supports:
  - {joints: [mid0, mid1, mid2, mid3, mid4, mid5, mid6, mid7, mid8, mid9, mid10, mid11, mid12, mid13, mid14, mid15, mid16, mid17, mid18, mid19, mid20, mid21, mid22, mid23, mid24, mid25, mid26, mid27, mid28, mid29, mid30, mid31, mid32], support: [UX, RY, RZ]}
  - {joints: [end0, end1, end2, end3, end4, end5, end6, end7, end8, end9, end10, end11, end12, end13, end14, end15, end16, end17, end18, end19, end20, end21, end22, end23, end24, end25, end26, end27, end28, end29, end30, end31, end32], support: [UY, UZ, RX]}
  - {joints: [mid0, end0], support: [UY, RX, RZ]}
  - {joints: [mid32, end32], support: [UZ, RX, RY]}

title: Cook's membrane
group: Shell benchmarks
source: the benchmark's usual geometry and converged answer, both recalled
model: validation/models/cook-membrane.yaml
notes: >
  A tapered, skewed panel in shear, with 16 × 16 elements. Thin and thick shells are the same in their own plane.

  These benchmarks state no tolerance, so the target of 2 % is ours. Each mesh is named, and none is our automatic one.
figures:
  - table: joint_displacements
    source: Middle of the loaded edge
    origin: recalled
    target: 2%
    rows: |
      Label,Output Case,UY
      middle,SHEAR,23.96

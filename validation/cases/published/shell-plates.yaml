title: Rectangular plates
group: Shell benchmarks
source: MacNeal and Harder, *A proposed standard set of problems to test finite element accuracy*, 1985, recalled
model: validation/models/rectangular-plate.yaml
notes: >
  Plates of 2 × 2 and 2 × 10, with 32 elements across the short span. They are 20,000 times as wide as they are thick,
  so a thick element that locked in shear would fail badly.
figures:
  - &square
    table: joint_displacements
    source: Centre deflection
    origin: recalled
    target: 2%
    variant: square, simply supported, thin
    rows: |
      Label,Output Case,UZ
      center,PRESSURE,-4.062
      center,FORCE,-11.60
  - <<: *square
    variant: square, simply supported, thick
    vary: {sections: {shell: {type: thick}}}
  - &long
    table: joint_displacements
    source: Centre deflection
    origin: recalled
    target: 2%
    variant: long, simply supported, thin
    vary: {joints: &ten {A: [-1, -5, 0], B: [1, -5, 0], C: [1, 5, 0], D: [-1, 5, 0]}}
    rows: |
      Label,Output Case,UZ
      center,PRESSURE,-12.97
      center,FORCE,-16.96
  - <<: *long
    variant: long, simply supported, thick
    vary: {sections: {shell: {type: thick}}, joints: *ten}
  - &square_clamped
    table: joint_displacements
    source: Centre deflection
    origin: recalled
    target: 2%
    variant: square, clamped, thin
    vary: {supports: &clamped {A: fixed, B: fixed, C: fixed, D: fixed}}
    rows: |
      Label,Output Case,UZ
      center,PRESSURE,-1.26
      center,FORCE,-5.60
  - <<: *square_clamped
    variant: square, clamped, thick
    vary: {sections: {shell: {type: thick}}, supports: *clamped}
  - &long_clamped
    table: joint_displacements
    source: Centre deflection
    origin: recalled
    target: 2%
    variant: long, clamped, thin
    vary: {supports: *clamped, joints: *ten}
    rows: |
      Label,Output Case,UZ
      center,PRESSURE,-2.604
      center,FORCE,-7.23
  - <<: *long_clamped
    variant: long, clamped, thick
    vary: {sections: {shell: {type: thick}}, supports: *clamped, joints: *ten}
corrections:
  - item: Long clamped plate under pressure
    reported: 2.56
    right: 2.604
    cause: The middle of so long a plate is a clamped strip, which deflects q a⁴ / 384 D. That is the figure compared.

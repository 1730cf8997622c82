title: Membrane patch test
group: Shell benchmarks
source: >
  the patch of MacNeal and Harder, *A proposed standard set of problems to test finite element accuracy*, 1985,
  recalled; the answers follow from Hooke's law
model: validation/models/membrane-patch.yaml
notes: >
  Five distorted elements under imposed displacements must have a uniform strain. The reactions are the resultants of
  the exact stresses, 1333.33 psi each way and 400 psi in shear.
figures:
  - table: joint_displacements
    source: Inner joints
    origin: theory
    target: 0.0001%
    rows: |
      Label,Output Case,UX,UY
      E,STRETCH,5.0e-5,4.0e-5
      F,STRETCH,1.95e-4,1.20e-4
      G,STRETCH,2.00e-4,1.60e-4
      H,STRETCH,1.20e-4,1.20e-4
  - table: joint_reactions
    source: Reactions
    origin: theory
    target: 0.0001%
    rows: |
      Label,Output Case,FX,FY
      A,STRETCH,-0.128,-0.184
      B,STRETCH,0.032,-0.136
      C,STRETCH,0.128,0.184
      D,STRETCH,-0.032,0.136

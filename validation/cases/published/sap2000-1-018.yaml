title: 1-018. Bending, shear and axial deformation in a bent
group: SAP2000 frame problems
source: CSI, *SAP2000 Software Verification*, problem 1-018
model: validation/models/sap2000-1-018.yaml
notes: The supports, a pin and a roller, were not on the sheet that was seen. They are inferred from its answer.
figures:
  - &midspan
    table: joint_displacements
    source: Manual, midspan
    origin: sap2000
    target: digits
    role: calibrated
    variant: all three
    rows: "Label,Output Case,UZ\nmiddle,W,-2.77076"
  - &part
    <<: *midspan
    source: Its three parts
    origin: recalled
    role: check
    variant: bending alone
    vary: {sections: {member: {As2: 0, modifiers: {A: 1e5}}}}
    rows: "Label,Output Case,UZ\nmiddle,W,-2.72361"
  - <<: *part
    variant: shear alone
    vary: {sections: {member: {modifiers: {A: 1e5, I33: 1e7}}}}
    rows: "Label,Output Case,UZ\nmiddle,W,-0.03954"
  - <<: *part
    variant: axial alone
    vary: {sections: {member: {As2: 0, modifiers: {I33: 1e7}}}}
    rows: "Label,Output Case,UZ\nmiddle,W,-0.00760"

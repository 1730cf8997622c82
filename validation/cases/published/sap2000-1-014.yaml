title: 1-014. First period of a cantilever with lumped mass
group: SAP2000 frame problems
source: CSI, *SAP2000 Software Verification*, problem 1-014
model: validation/models/sap2000-1-014.yaml
figures:
  - &period
    table: modal_periods_and_frequencies
    source: Manual, period
    origin: sap2000
    target: digits
    variant: 1 element
    rows: "Mode,Period\n1,0.054547"
  - <<: *period
    variant: 2 elements
    vary: {joints: {1: [48, 0, 0]}}
    rows: "Mode,Period\n1,0.042333"
  - <<: *period
    variant: 4 elements
    vary: {joints: {1: [24, 0, 0], 2: [48, 0, 0], 3: [72, 0, 0]}}
    rows: "Mode,Period\n1,0.039090"
  - <<: *period
    variant: 6 elements
    vary: {joints: {1: [16, 0, 0], 2: [32, 0, 0], 3: [48, 0, 0], 4: [64, 0, 0], 5: [80, 0, 0]}}
    rows: "Mode,Period\n1,0.038485"

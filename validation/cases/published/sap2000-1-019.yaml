title: 1-019. Buckling of a portal
group: SAP2000 frame problems
source: CSI, *SAP2000 Software Verification*, problem 1-019
not_compared:
  - {table: "Buckling loads with 1, 2 and 4 elements in each member", reason: femsolver has no buckling analysis yet.}

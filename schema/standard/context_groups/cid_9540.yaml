# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Movable Beam Limiting Device Type
extensible: true
group_version: "20221224"
uid: 1.2.840.10008.6.1.1458
codes:
  - (130330, DCM, "Jaw Pair")
  - (130331, DCM, "Leaf Pairs")
  - (130332, DCM, "Variable Circular Collimator")
  - (130333, DCM, "Single Leaves")

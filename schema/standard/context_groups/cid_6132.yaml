# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Calcification Descriptor
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.452
codes:
  - (129751002, SCT, "Eggshell calcification")
  - (129749001, SCT, "Coarse (popcorn-like) calcification")
  - (112162, DCM, "Target")
  - (88446008, SCT, "Laminated")
  - (112163, DCM, "Fibrocalcific")
  - (112164, DCM, "Flocculent")
  - (255288007, SCT, "Nodular")
  - (83323007, SCT, "Ossification")

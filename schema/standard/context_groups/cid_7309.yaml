# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Human Trauma Implant Component Type
extensible: true
group_version: "20101102"
uid: 1.2.840.10008.6.1.1040
codes:
  - (68183006, SCT, "Screw")
  - (271003, SCT, "Bone Plate")
  - (257327003, SCT, "DHS Plate")
  - (63289001, SCT, "Bone Nail")

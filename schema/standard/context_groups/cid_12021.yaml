# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fetal Long Bone Anatomic Site
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1006
codes:
  - (51299004, SCT, "Clavicle")
  - (71341001, SCT, "Femur")
  - (87342007, SCT, "Fibula")
  - (62413002, SCT, "Radius")
  - (12611008, SCT, "Tibia")
  - (23416004, SCT, "Ulna")

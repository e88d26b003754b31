# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Plane Identification
extensible: true
group_version: "20130806"
uid: 1.2.840.10008.6.1.108
codes:
  - (399356000, SCT, "Right Anterior Oblique")
  - (399135007, SCT, "Left Anterior Oblique")
  - (399348003, SCT, "Antero-posterior")
  - (399173006, SCT, "Left Lateral")
  - (408723005, SCT, "Cranial LAO")
  - (408725003, SCT, "Cranial RAO")
  - (408724004, SCT, "Caudal LAO")
  - (408726002, SCT, "Caudal RAO")

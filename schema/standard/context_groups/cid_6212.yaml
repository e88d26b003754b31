# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calculated Value for Colon Finding
extensible: true
group_version: "20090402"
uid: 1.2.840.10008.6.1.799
codes:
  - (395511002, SCT, "Polyp stalk length")
  - (373197004, SCT, "Polyp size, largest dimension")
  - (112232, DCM, "Polyp stalk width")
  - (112233, DCM, "Distance from anus")

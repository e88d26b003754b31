# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Associated Condition
extensible: true
group_version: "20220922"
uid: 1.2.840.10008.6.1.270
codes:
  - (19346006, SCT, "Marfan's Syndrome")
  - (417746004, SCT, "Traumatic Abnormality")

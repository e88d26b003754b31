# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Therapies for Breast
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.407
codes:
  - (367336001, SCT, "Chemotherapy")
  - (108290001, SCT, "Radiation therapy")
  - (169413002, SCT, "Hormone therapy")
  - (23719005, SCT, "Bone marrow transplant")

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Qualitative Temporal Difference Type
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.368
codes:
  - (129811006, SCT, "Difference in shape")
  - (129812004, SCT, "Difference in margin")
  - (129813009, SCT, "Difference in symmetry")

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Axial Length Selection Method
extensible: true
group_version: "20100623"
uid: 1.2.840.10008.6.1.887
codes:
  - (121412, DCM, "Mean value chosen")
  - (121410, DCM, "User chosen value")

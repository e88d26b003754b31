# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Map Purpose of Reference
extensible: true
group_version: "20110825"
uid: 1.2.840.10008.6.1.940
codes:
  - (121311, DCM, "Localizer")
  - (121322, DCM, "Source image for image processing operation")
  - (111933, DCM, "Related ophthalmic thickness map")

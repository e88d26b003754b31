# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammoplasty Procedure
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.406
codes:
  - (302343007, SCT, "Breast prosthesis insertion")
  - (59214008, SCT, "Reduction mammoplasty")
  - (33496007, SCT, "Breast reconstruction")
  - (27315000, SCT, "Removal of breast implant")

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: External Body Model
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1217
codes:
  - (130067, DCM, "Patient Anatomy Model")
  - (130068, DCM, "Extended Patient Anatomy Model")

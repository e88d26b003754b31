# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prescription Anatomy Category
extensible: true
group_version: "20191110"
uid: 1.2.840.10008.6.1.1211
codes:
  - (91723000, SCT, "Anatomical Structure")
  - (130047, DCM, "External Body Model")
  - (260787004, SCT, "Physical object")
  - (130046, DCM, "Non-specific Volume")

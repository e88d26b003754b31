# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Model Type
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1158
codes:
  - (128418, DCM, "Simple Object Model")
  - (128404, DCM, "Anthropomorphic Model")
  - (128494, DCM, "Patient Segmented Model")

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Result Status
extensible: false
group_version: "20020904"
uid: 1.2.840.10008.6.1.372
codes:
  - (111222, DCM, "Succeeded")
  - (111223, DCM, "Partially Succeeded")
  - (111224, DCM, "Failed")
  - (111225, DCM, "Not Attempted")
